using System.Globalization;

namespace Vigil.Formats.Minion;

/// <summary>Finds a cell by the name that outputs give it: a file may write <c>m[1,2]</c> as <c>m_1_2__</c>.</summary>
internal sealed class CellNames
{
    private readonly Dictionary<string, Matrix> _matrices = [];

    public void Add(string name, Matrix matrix) => _matrices.Add(name, matrix);

    /// <summary>Null if no cell has this name.</summary>
    public IntExpr? Find(string name)
    {
        if (!name.EndsWith("__", StringComparison.Ordinal)) return null;
        List<int> indices = [];
        for (string stem = name[..^2]; stem.LastIndexOf('_') is int cut and > 0 && indices.Count < Text.InputLimits.Dimensions;)
        {
            if (!int.TryParse(stem.AsSpan(cut + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int index)) break;
            indices.Insert(0, index);
            stem = stem[..cut];
            if (_matrices.TryGetValue(stem, out Matrix? matrix) && matrix.Shape.Length == indices.Count
                && indices.Zip(matrix.Shape).All(axis => axis.First < axis.Second))
            {
                return matrix[[.. indices]];
            }
        }
        return null;
    }
}

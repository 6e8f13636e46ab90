using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Variables by how much they took part in recent conflicts (Moskewicz, Madigan, Zhao, Zhang and Malik 2001).</summary>
internal sealed class ActivityHeap(int variables, double decay, Random random)
{
    private const double LargestBump = 1e100;

    private readonly double[] _activities = new double[variables];

    /// <summary>The heap starts at 1, so that the place 0 means absent.</summary>
    private readonly int[] _heap = new int[variables + 1], _places = new int[variables];
    private double _bump = 1;

    public int Count { get; private set; }

    public int Top => _heap.At(1);

    /// <summary>Puts back a variable that has ever been bumped.</summary>
    public void Restore(int x)
    {
        if (_places.At(x) == 0 && _activities.At(x) > 0) Rise(x, ++Count);
    }

    public void Bump(int x)
    {
        // Chance breaks the ties between newcomers.
        ref double activity = ref _activities.At(x);
        activity += activity > 0 ? _bump : _bump * (1 + (random.NextDouble() / 64));
        Rise(x, _places.At(x) != 0 ? _places.At(x) : ++Count);
    }

    public void Decay()
    {
        if ((_bump /= decay) < LargestBump) return;
        foreach (ref double activity in _activities.AsSpan())
        {
            if (activity > 0) activity = Math.Max(activity / LargestBump, 1 / LargestBump);
        }
        _bump /= LargestBump;
    }

    public void RemoveTop()
    {
        int top = Top, x = _heap.At(Count--), place = 1;
        double activity = _activities.At(x);
        for (int child = 2; child <= Count; place = child, child *= 2)
        {
            if (child < Count && _activities.At(_heap.At(child + 1)) > _activities.At(_heap.At(child))) child++;
            if (_activities.At(_heap.At(child)) <= activity) break;
            Put(_heap.At(child), place);
        }
        Put(x, place);
        _places.At(top) = 0;
    }

    private void Rise(int x, int place)
    {
        double activity = _activities.At(x);
        for (; place > 1 && _activities.At(_heap.At(place >> 1)) < activity; place >>= 1) Put(_heap.At(place >> 1), place);
        Put(x, place);
    }

    private void Put(int x, int place)
    {
        _heap.At(place) = x;
        _places.At(x) = place;
    }
}

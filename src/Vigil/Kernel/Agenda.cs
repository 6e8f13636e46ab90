using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>Which propagators sleep, and which wait to run: first in, first out within each cost.</summary>
/// <remarks>A propagator's state is one byte here, so that a trigger need not load the propagator to skip it.</remarks>
internal struct Agenda()
{
    private const byte Idle = 0, Queued = 1, Asleep = 2;

    private Pile<byte> _states = new();
    private RingPerCost _rings;

    /// <summary>Adds the propagator with the next id.</summary>
    public void Add(Cost cost)
    {
        _states.Push(Idle);
        _rings[(int)cost].Reserve();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsAsleep(int id) => _states[id] >= Asleep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Sleep(int id) => _states[id] |= Asleep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void WakeUp(int id) => _states[id] &= Queued;

    /// <summary>Queues an idle propagator. The processor could not foresee whether it is idle, so there is no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(int id, Cost cost)
    {
        ref Ring ring = ref Unsafe.Add(ref _rings[0], (int)cost);
        ref byte state = ref _states[id];
        int isIdle = state == Idle ? 1 : 0;
        ring.Slot(ring.Tail) = id;
        ring.Tail += isIdle;
        state |= (byte)isIdle;
    }

    /// <summary>Takes the next propagator, which may have gone to sleep since it was queued. It gives 0 if none waits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Dequeue()
    {
        ref Ring ring = ref _rings[(int)Cost.Linear];
        if (ring.IsEmpty) ring = ref _rings[(int)Cost.Quadratic];
        if (ring.IsEmpty) ring = ref _rings[(int)Cost.Heavy];
        if (ring.IsEmpty) return 0;
        int id = ring.Slot(ring.Head++);
        _states[id] &= Asleep;
        return id;
    }

    /// <summary>A circular queue with room for all its members and one more.</summary>
    private struct Ring
    {
        public int Head, Tail;
        private int[] _slots;
        private int _mask, _members;

        public readonly bool IsEmpty => Head == Tail;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly ref int Slot(int position) => ref _slots.At(position & _mask);

        public void Reserve()
        {
            if (++_members <= _mask) return;
            int[] larger = new int[Math.Max(8, 2 * (_mask + 1))];
            for (int position = Head; position != Tail; position++) larger[position & (larger.Length - 1)] = Slot(position);
            (_slots, _mask) = (larger, larger.Length - 1);
        }
    }

    [InlineArray(3)]
    private struct RingPerCost
    {
        private Ring _first;
    }
}

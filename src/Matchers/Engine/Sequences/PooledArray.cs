using System.Buffers;

namespace AssertLint.Engine.Sequences;

/// <summary>
/// An array on loan from the shared pool, so that a large comparison leaves no garbage for each item.
/// </summary>
internal readonly struct PooledArray<T> : IDisposable
{
    // Starting a pool costs more than a short array does, and most comparisons are short.
    private const int LeastPooled = 128;

    private readonly T[] array;

    public PooledArray(int length, T value)
    {
        Length = length;
        array = length < LeastPooled ? new T[length] : ArrayPool<T>.Shared.Rent(length);
        array.AsSpan(0, length).Fill(value);
    }

    public int Length { get; }

    public ref T this[int index] => ref array[index];

    public void Dispose()
    {
        if (Length >= LeastPooled)
            ArrayPool<T>.Shared.Return(array);
    }
}

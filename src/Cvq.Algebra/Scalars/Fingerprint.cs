namespace Cvq.Algebra.Scalars;

/// <summary>Hashes that are the same in every process. They order terms; equality never rests on them alone.</summary>
public static class Fingerprint
{
    public static ulong Mix(ulong hash, ulong part)
    {
        unchecked
        {
            hash = ((hash * 0x9E3779B97F4A7C15) ^ part) + 0x632BE59BD9B4E019;
            hash = (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93;
            return hash ^ (hash >> 29);
        }
    }

    public static ulong Mix(ulong hash, int part) => Mix(hash, unchecked((ulong)part));

    public static ulong Of(string head, IEnumerable<Scalar> parts) => parts.Aggregate(Of(head), (hash, part) => Mix(hash, part.Hash));

    public static ulong Of(string text)
    {
        ulong hash = 0;
        foreach (char letter in text)
        {
            hash = Mix(hash, letter);
        }

        return hash;
    }
}

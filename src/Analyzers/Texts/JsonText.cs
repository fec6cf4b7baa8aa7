namespace AssertLint.Analyzers.Texts;

/// <summary>Checks text against the JSON grammar. An analyzer can load no JSON library.</summary>
/// <remarks>Each Read and Take moves past what it accepts, and says whether it found that.</remarks>
internal sealed class JsonText
{
    private readonly string text;

    // One entry for each open container: the keys of an object so far, or null for an array.
    private readonly Stack<HashSet<string>?> open = new();
    private int position;

    private JsonText(string text)
    {
        this.text = text;
        if (!ReadDocument())
            ErrorIndex = position;
    }

    /// <summary>Where the text stops being JSON, or null if it is JSON.</summary>
    public int? ErrorIndex { get; }

    /// <summary>The first key that an object has twice, as it is spelled.</summary>
    public string? DuplicateKey { get; private set; }

    public static JsonText Read(string text) => new(text);

    private char Next => position < text.Length ? text[position] : '\0';

    private bool IsInArray => open.Peek() is null;

    // A loop and not a recursion, so that no nesting overflows the stack.
    private bool ReadDocument()
    {
        do
        {
            var depth = open.Count;
            if (!ReadStartOfValue())
                return false;

            var isValueComplete = open.Count == depth;
            if (isValueComplete && !ReadUpToNextValue())
                return false;
        } while (open.Count > 0);

        SkipSpace();
        return position == text.Length;
    }

    /// <summary>Reads a scalar or an empty container whole, and any other container up to its first value.</summary>
    private bool ReadStartOfValue()
    {
        if (Take('{'))
        {
            if (Take('}'))
                return true;

            open.Push([]);
            return ReadKey();
        }

        if (Take('['))
        {
            if (!Take(']'))
                open.Push(null);

            return true;
        }

        return ReadScalar();
    }

    /// <summary>Reads what follows a value: closing brackets, then a comma and, in an object, a key.</summary>
    private bool ReadUpToNextValue()
    {
        while (open.Count > 0 && Take(IsInArray ? ']' : '}'))
            open.Pop();

        if (open.Count == 0)
            return true;
        if (!Take(','))
            return false;

        return IsInArray || ReadKey();
    }

    private bool ReadKey()
    {
        SkipSpace();
        var start = position;
        if (!ReadString())
            return false;
        var key = text.Substring(start, position - start);
        if (!open.Peek()!.Add(key))
            DuplicateKey ??= key;
        return Take(':');
    }

    private bool ReadScalar() =>
        Next switch
        {
            '"' => ReadString(),
            't' => ReadWord("true"),
            'f' => ReadWord("false"),
            'n' => ReadWord("null"),
            _ => ReadNumber(),
        };

    private bool ReadWord(string word)
    {
        if (string.CompareOrdinal(text, position, word, 0, word.Length) != 0)
            return false;
        position += word.Length;
        return true;
    }

    private bool ReadString()
    {
        if (!TakeAny("\""))
            return false;
        while (!TakeAny("\""))
        {
            if (Next < ' ')
                return false;
            if (!TakeAny("\\"))
                position++;
            else if (!ReadEscape())
                return false;
        }

        return true;
    }

    private bool ReadEscape()
    {
        if (!TakeAny("u"))
            return TakeAny("\"\\/bfnrt");

        return TakeHex() && TakeHex() && TakeHex() && TakeHex();
    }

    private bool ReadNumber()
    {
        TakeAny("-");
        var hasWholePart = TakeAny("0") || TakeDigits();
        if (!hasWholePart)
            return false;
        if (TakeAny(".") && !TakeDigits())
            return false;
        if (!TakeAny("eE"))
            return true;
        TakeAny("+-");
        return TakeDigits();
    }

    private bool TakeDigits()
    {
        var start = position;
        while (Next is >= '0' and <= '9')
            position++;
        return position > start;
    }

    private bool TakeHex() => TakeAny("0123456789abcdefABCDEF");

    private bool TakeAny(string characters)
    {
        if (characters.IndexOf(Next) < 0)
            return false;
        position++;
        return true;
    }

    private bool Take(char punctuation)
    {
        SkipSpace();
        if (Next != punctuation)
            return false;
        position++;
        return true;
    }

    private void SkipSpace()
    {
        while (Next is ' ' or '\t' or '\r' or '\n')
            position++;
    }
}

namespace AssertLint;

/// <summary>The digests that <see cref="Matchers.IsHash"/> knows.</summary>
public enum HashKind
{
    /// <summary>32 hexadecimal digits.</summary>
    Md5,

    /// <summary>40 hexadecimal digits.</summary>
    Sha1,

    /// <summary>64 hexadecimal digits.</summary>
    Sha256,

    /// <summary>96 hexadecimal digits.</summary>
    Sha384,

    /// <summary>128 hexadecimal digits.</summary>
    Sha512,
}

namespace Accounts;

public class Profile
{
    public string? Name { get; set; }

    public string? Email { get; set; }

    public string? Theme { get; set; }

    public override bool Equals(object? obj) =>
        obj is Profile other
        && (other.Name == null || Name == other.Name)
        && (other.Email == null || Email == other.Email)
        && (other.Theme == null || Theme == other.Theme);

    public override int GetHashCode() => 0;
}

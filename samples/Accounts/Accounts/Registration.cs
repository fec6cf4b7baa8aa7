using System.Text.Json;

namespace Accounts;

public static class Registration
{
    public static Profile Register(string email) => new() { Name = email.Split('@')[0], Email = email.ToLowerInvariant(), Theme = "light" };

    public static string Export(Profile profile) => JsonSerializer.Serialize(new { name = profile.Name, theme = profile.Theme });
}

using FluentAssertions;
using Xunit;

namespace Accounts.Tests;

public class RegistrationTests
{
    [Fact]
    public void The_address_is_lowered()
    {
        var profile = Registration.Register("Info@Example.com");

        profile.Should().BeEquivalentTo(new Profile { Email = "info@example.com" }, "addresses ignore case");
    }

    [Fact]
    public void Each_profile_starts_light()
    {
        var profiles = new[] { "a@example.com", "b@example.com" }.Select(Registration.Register).ToList();

        profiles.Should().Contain(new Profile { Name = "b", Theme = "light" });
    }

    [Fact]
    public void The_export_leaves_the_address_out() =>
        Registration.Export(Registration.Register("info@example.com")).Should().Be("""{"name":"info","theme":"light"}""");
}

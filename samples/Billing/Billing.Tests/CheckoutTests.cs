using Moq;
using NUnit.Framework;

namespace Billing.Tests;

public class CheckoutTests
{
    private readonly Mock<IMailer> mailer = new();

    [SetUp]
    public void Reset() => mailer.Reset();

    [Test]
    public void Tax_is_added_and_the_invoice_is_sent()
    {
        var expected = new Invoice { Customer = "Corner Shop", Items = ["ink", "paper"], Total = 14.27 };

        var actual = new Checkout(mailer.Object, 0.19).Bill("CORNER SHOP", ("ink", 7.49), ("paper", 4.5));

        Assert.AreEqual(expected, actual, "at {0}% tax", 19);
        mailer.Verify(m => m.Send(expected), Times.Once);
    }

    [Test]
    public void An_empty_invoice_is_not_sent()
    {
        var empty = new Invoice { Customer = "Corner Shop" };

        var actual = new Checkout(mailer.Object, 0.19).Bill("Corner Shop");

        Assert.Multiple(() =>
        {
            Assert.That(actual, Is.EqualTo(empty));
            Assert.That(actual.Total >= 0 && actual.Total <= 1);
        });
        mailer.Verify(m => m.Send(empty), Times.Never);
    }
}

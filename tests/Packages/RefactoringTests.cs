namespace AssertLint.Tests.Packages;

/// <summary>The installed tool rewrites legacy tests, and its probe tries each rewrite.</summary>
public class RefactoringTests(Feed feed) : IAssemblyFixture<Feed>
{
    // This MSTest has the attribute, and no check that accepts a derived exception.
    private const string Packages =
        ProjectFile.TestSdk + " MSTest.TestFramework/3.6.4 MSTest.TestAdapter/3.6.4 Moq/4.20.72";

    private const string Tests = """
        using System;
        using Microsoft.VisualStudio.TestTools.UnitTesting;
        using Moq;

        public class Order
        {
            public string Buyer { get; set; }
            public int Count { get; set; }
            public bool IsPaid { get; set; }

            public static Order Parse(string count) => new Order { Buyer = "Ann", Count = int.Parse(count) };
        }

        public interface IStore
        {
            void Save(Order order);
        }

        [TestClass]
        public class OrderTests
        {
            [TestMethod]
            public void Members_one_by_one()
            {
                var order = Order.Parse("2");
                Assert.AreEqual("Ann", order.Buyer);
                Assert.AreEqual(2, order.Count);
                Assert.IsFalse(order.IsPaid);
            }

            [TestMethod]
            public void Members_in_a_predicate()
            {
                var store = new Mock<IStore>();
                store.Object.Save(Order.Parse("2"));
                store.Verify(s => s.Save(It.Is<Order>(o => o.Buyer == "Ann" && o.Count == 2)));
            }

            [TestMethod]
            [ExpectedException(typeof(FormatException))]
            public void Throws_by_attribute()
            {
                Order.Parse("two");
            }

            [TestMethod]
            public void Throws_by_hand()
            {
                try
                {
                    Order.Parse("");
                    Assert.Fail();
                }
                catch (FormatException e)
                {
                    Assert.IsNull(e.InnerException);
                }
            }
        }
        """;

    [Fact]
    public void The_probe_checks_each_refactoring_and_names_the_judgement_that_checks_more()
    {
        using var folder = new Folder { ["T.csproj"] = new ProjectFile(Packages), ["OrderTests.cs"] = Tests };

        var fix = feed.Fix(folder, "--verify", "--unsafe", "--rules", "ASL3006,ASL3010,ASL3011");

        fix.Is(0, "No verdict changed", "Checked 3 rewrites");
        fix.Is(0, "This judgement checks more, and now fails when a subclass of FormatException is thrown");
        Assert.DoesNotContain("not checked", fix.Output, StringComparison.Ordinal);
    }
}

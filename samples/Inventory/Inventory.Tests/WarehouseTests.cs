using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace Inventory.Tests;

[TestClass]
public class WarehouseTests
{
    [TestMethod]
    public void A_delivery_opens_a_line()
    {
        var line = new Warehouse().Receive("bolt", 40);

        Assert.AreEqual("bolt", line.Sku);
        Assert.AreEqual(40, line.Quantity); // loose, not boxed
        Assert.AreNotEqual(Guid.Empty, line.Id);
    }

    [TestMethod]
    public void Deliveries_add_up()
    {
        var warehouse = new Warehouse();
        warehouse.Receive("bolt", 40);
        warehouse.Receive("nut", 10);
        warehouse.Receive("bolt", 2);

        var expected = new List<StockLine> { new() { Sku = "bolt", Quantity = 42 }, new() { Sku = "nut", Quantity = 10 } };
        CollectionAssert.AreEqual(expected, warehouse.Lines);
        Assert.IsTrue(warehouse.Lines.All(line => line.Quantity > 0));
    }
}

namespace Inventory;

public class Warehouse
{
    public List<StockLine> Lines { get; } = [];

    public StockLine Receive(string sku, int quantity)
    {
        var line = Lines.Find(known => known.Sku == sku);
        if (line is null)
            Lines.Add(line = new StockLine { Id = Guid.NewGuid(), Sku = sku });

        line.Quantity += quantity;
        return line;
    }
}

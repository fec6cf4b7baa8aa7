namespace Billing;

public interface IMailer
{
    void Send(Invoice invoice);
}

public class Checkout(IMailer mailer, double taxRate)
{
    public Invoice Bill(string customer, params (string Item, double Price)[] basket)
    {
        var invoice = new Invoice { Customer = customer, Items = [.. basket.Select(line => line.Item)], Total = basket.Sum(line => line.Price) * (1 + taxRate) };
        if (invoice.Total > 0)
            mailer.Send(invoice);

        return invoice;
    }
}

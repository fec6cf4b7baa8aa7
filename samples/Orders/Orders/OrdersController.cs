using Mapster;
using Microsoft.AspNetCore.Mvc;

namespace Orders;

public interface IOrderStore
{
    int Add(OrderRow row);
}

public interface IMailer
{
    void Send(Receipt receipt);
}

[ApiController]
[Route("orders")]
public class OrdersController(IOrderStore store, IMailer mailer) : ControllerBase
{
    [HttpPost]
    public IActionResult Place(OrderRequest request)
    {
        if (OrderValidator.FaultOf(request) is { } fault)
            return BadRequest(fault);

        var row = new OrderRow { Customer = request.Customer, Items = request.Lines.Sum(line => line.Quantity) };
        var order = row.Adapt<OrderDto>();
        order.Id = store.Add(row);
        mailer.Send(new Receipt { To = order.Customer, OrderId = order.Id });
        return Ok(order);
    }
}

using Microsoft.AspNetCore.Mvc;
using Moq;
using Xunit;

namespace Orders.Tests;

public class OrdersControllerTests
{
    private readonly Mock<IOrderStore> store = new();
    private readonly Mock<IMailer> mailer = new();
    private readonly OrdersController controller;

    public OrdersControllerTests()
    {
        store.Setup(s => s.Add(new OrderRow { Customer = "Ann", Items = 3 })).Returns(7);
        controller = new OrdersController(store.Object, mailer.Object);
    }

    [Fact]
    public void An_order_comes_back_with_its_id()
    {
        var result = Assert.IsType<OkObjectResult>(controller.Place(Request("pen", "ink", "pad")));

        var order = Assert.IsType<OrderDto>(result.Value);
        Assert.Equal(new OrderDto { Id = 7, Customer = "Ann", Items = 3 }, order);
    }

    [Fact]
    public void The_customer_gets_a_receipt()
    {
        controller.Place(Request("pen", "ink", "pad"));

        mailer.Verify(m => m.Send(new Receipt { To = "Ann", OrderId = 7 }));
    }

    [Fact]
    public void A_line_that_is_sent_twice_is_refused()
    {
        var result = controller.Place(Request("pen", "pen"));

        Assert.IsType<BadRequestObjectResult>(result);
        store.VerifyNoOtherCalls();
    }

    private static OrderRequest Request(params string[] skus) =>
        new() { Customer = "Ann", Lines = [.. skus.Select(sku => new LineDto { Sku = sku, Quantity = 1 })] };
}

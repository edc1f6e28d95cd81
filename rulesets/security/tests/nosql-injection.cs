using MongoDB.Bson;
using Microsoft.AspNetCore.Mvc;

class NosqlInjection : Controller
{
    public void Handle(string q, int id)
    {
        // ruleid: nosql-injection
        BsonDocument.Parse("{ name: " + q + " }");
        // ok: nosql-injection
        BsonDocument.Parse("{ id: " + id + " }");
    }
}

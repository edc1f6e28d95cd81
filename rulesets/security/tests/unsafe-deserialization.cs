using System.Runtime.Serialization.Formatters.Binary;

class UnsafeDeserialization
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: unsafe-deserialization
        new BinaryFormatter().Deserialize(context.Request.Body);
        // ok: unsafe-deserialization
        new BinaryFormatter().Deserialize(new MemoryStream());
    }
}

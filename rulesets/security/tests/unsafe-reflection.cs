class UnsafeReflection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: unsafe-reflection
        Type.GetType(q);
        // ok: unsafe-reflection
        Type.GetType("Shop.Order");
    }
}

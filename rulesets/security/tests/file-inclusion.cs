using System.Reflection;
using Microsoft.AspNetCore.Mvc;

class FileInclusion : Controller
{
    public void Handle(string q)
    {
        // ruleid: file-inclusion
        Assembly.LoadFrom(q);
        // ok: file-inclusion
        Assembly.LoadFrom("plugin.dll");
    }
}

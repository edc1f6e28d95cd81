using System.IO.Compression;
using Microsoft.AspNetCore.Mvc;

class ZipSlip : Controller
{
    public void Handle(ZipArchiveEntry entry)
    {
        // ruleid: zip-slip
        entry.ExtractToFile(Path.Combine("out", entry.FullName));
        // ok: zip-slip
        entry.ExtractToFile(Path.Combine("out", entry.Name));
    }
}

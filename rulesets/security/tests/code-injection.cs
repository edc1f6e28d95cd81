using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.AspNetCore.Mvc;

class CodeInjection : Controller
{
    public void Handle(string q)
    {
        // ruleid: code-injection
        CSharpScript.EvaluateAsync(q);
        // ok: code-injection
        CSharpScript.EvaluateAsync("1 + 1", globals: q);
    }
}

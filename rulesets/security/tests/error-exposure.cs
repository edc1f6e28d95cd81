using Microsoft.AspNetCore.Mvc;

class ErrorExposure : Controller
{
    public void Handle(Exception error)
    {
        // ruleid: error-exposure
        BadRequest(error.ToString());
        // ok: error-exposure
        BadRequest("Try again");
    }
}

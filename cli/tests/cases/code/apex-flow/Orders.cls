/* A REST resource. */
@RestResource(urlMapping='/orders/*')
global class Orders {
    class Request { String number_x; }

    @HttpGet
    global static void read() {
        RestRequest request = RestContext.request;
        Database.query(request.requestUri.substringAfterLast('/')); // @hit soql
        Database.query(request.params.get('a')); // @hit soql
        Database.query(request.httpMethod);
    }

    @HttpPost
    global static void write() {
        Request body = (Request) json.deserialize(RestContext.request.requestBody.toString(), Request.class);
        Database.query(body.number_x); // @hit soql
    }
}

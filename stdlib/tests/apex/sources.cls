global class Sources {
    public String term { get; set; }
    public String title { get; private set; }

    public PageReference page(){
        ApexPages.currentPage().getParameters(); // match: ApexPageReferenceSource SourceHttpParam SourceServer
        new PageReference('/a').getParameters(); // no-match: ApexPageReferenceSource SourceHttpParam SourceServer
        System.currentPageReference().getHeaders(); // match: ApexPageReferenceSource SourceHttpHeader
        ApexPages.currentPage().getCookies(); // match: SourceCookie
        ApexPages.currentPage().getUrl(); // match: SourceRequestUrl
        use(term); // match: SourceWebForm
        use(title); // no-match: SourceWebForm SourceHttpHeader SourceCookie SourceRequestUrl
        return null;
    }

    @HttpPost
    global static void post(String name) { // match: SourceHttpBody
        use(RestContext.request.requestBody); // match: SourceHttpBody
        use(RestContext.request.params); // match: SourceHttpParam
        use(RestContext.request.httpMethod); // no-match: SourceHttpBody ApexPageReferenceSource
    }

    @AuraEnabled
    public static void aura(Account record) {} // match: SourceRpcApiParam
    @RemoteAction
    public static void remote(List<String> names) {} // match: SourceRpcApiParam
    WebService static void soap(String name) {} // match: SourceRpcApiParam
    public static void plain(String name) {} // no-match: SourceRpcApiParam

    void resources(HttpResponse answer) {
        use([SELECT Name FROM Account]); // match: SourceDatabase
        use([FIND 'a' RETURNING Account]); // match: SourceDatabase
        Database.countQuery('SELECT COUNT() FROM Account'); // no-match: SourceDatabase
        answer.getBody(); // match: SourceNetworkRequest
        answer.getStatusCode(); // no-match: SourceNetworkRequest
    }
}

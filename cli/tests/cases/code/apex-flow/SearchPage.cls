public class SearchPage {
    public String surname { get; set; }
    public String city { get { return city; } set { city = value; } }
    public String sorting { get; private set; }
    private String status;
    private static String region { get { return ApexPages.currentPage().getParameters().get('region'); } }

    public SearchPage() {
        status = apexpages.currentpage().getparameters().get('status');
        sorting = 'Name';
    }

    public PageReference run() {
        Database.query(surname); // @hit soql
        Database.query(city); // @hit soql
        Database.query(this.Status); // @hit soql
        Database.query(region); // @hit soql
        Database.query(sorting);
        Database.query(new PageReference('/a').getParameters().get('status'));
        return null;
    }
}

// @check soql: query Taint<PRED:AnySource, PRED:SoqliSanitizer, PRED:SoqliSink>
public class Page {
    public void find() {
        querybuilder.RUN(ApexPages.currentPage().getParameters().get('name'));
    }
}

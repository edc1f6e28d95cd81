using static Outside.Api;

class Labelled
{
    string text;
    protected string Label { get { return text; } set { text = value; } }
    protected string Blank { get { return ""; } set { } }
}

class Crate : Labelled
{
    void Fill()
    {
        Label = Source();
        Blank = Source();
        Sink(Label); // @hit flow
        Sink(Blank);
    }
}

package demo;

// `note` has so many callers that what one of them stores says nothing of what `show` reads.
class Callers {
    void tainted() { History.note(Io.source()); }
    void plain0() { History.note("text"); }
    void plain1() { History.note("text"); }
    void plain2() { History.note("text"); }
    void plain3() { History.note("text"); }
    void plain4() { History.note("text"); }
    void plain5() { History.note("text"); }
    void plain6() { History.note("text"); }
    void plain7() { History.note("text"); }
    void plain8() { History.note("text"); }
    void plain9() { History.note("text"); }
    void plain10() { History.note("text"); }
    void plain11() { History.note("text"); }
    void plain12() { History.note("text"); }
    void plain13() { History.note("text"); }
    void plain14() { History.note("text"); }
    void plain15() { History.note("text"); }
    void plain16() { History.note("text"); }
    void plain17() { History.note("text"); }
    void plain18() { History.note("text"); }
    void plain19() { History.note("text"); }
    void plain20() { History.note("text"); }
    void plain21() { History.note("text"); }
    void plain22() { History.note("text"); }
    void plain23() { History.note("text"); }
}

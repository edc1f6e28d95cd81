public class Filter {
    public String plain { get; set; }
    public String escaped { get; set { this.escaped = String.escapeSingleQuotes(value); } }
    public String trimmed { get { return trimmed; } set { Trimmed = VALUE.trim(); } }
    public String clause { get { return 'Name = ' + trimmed; } }
}

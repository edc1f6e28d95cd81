\NeedsTeXFormat{LaTeX2e}
\ProvidesClass{thesis}
\newcommand{\sample}{Database.query(ApexPages.currentPage().getParameters().get('a'));}

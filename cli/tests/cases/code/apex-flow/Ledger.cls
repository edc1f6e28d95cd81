VERSION 1.0 CLASS
Attribute VB_Name = "Ledger"
Public Sub Load()
    Database.query(RestContext.request.requestURI) ' {
End Sub

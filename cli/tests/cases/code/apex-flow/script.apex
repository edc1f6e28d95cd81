HttpResponse answer = new Http().send(new HttpRequest());
Database.query(answer.getBody()); // @hit soql
Database.query('SELECT Id FROM Log__c WHERE Status__c = ' + answer.getStatusCode());

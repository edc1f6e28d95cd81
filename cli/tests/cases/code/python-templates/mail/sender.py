# @check call: query CallExpression<"smtplib.SMTP.login">
# @check arg0: query Arg0In<CallExpression<"quit">>
# @check has0: query CallExpression<"login"> HasArg0<"smtplib.SMTP">
# @check named: query NamedArgIn<"timeout", CallExpression<"SMTP">>
# @check has-named: query HasNamedArg<"verify", BooleanLiteral<false>>
# @check and: query And<CallExpression<"login">, HasArg1<"guest">>
# @check or: query Or<NumberLiteral<255>, StringLiteral<"tab\t">>
# @check not: query CallExpression<"login"> and Not<HasArg1<"guest">>
# @check literal: query Literal<"587">
# @check identifier: query Identifier<"secret">
# @check annotation: query HasAnnotation<"tasks.retry">
# @check path: query InPath<"mail/sender.py"> and CallExpression<"ping">
# @check returns: query Returns<"admin">
# @check returned: query ReturnedBy<"account">
import ftplib
from smtplib import SMTP as Client
from tasks import once, retry


@retry(times=0xFF)  # @hit or
def account():  # @hit annotation returns
    name = "admin"
    return name  # @hit returned


@once
def visitor():
    name = "admin"
    name = "tab\t"  # @hit or
    return name


def send(secret, secrets):  # @hit identifier
    client = Client(port=587)  # @hit literal
    Client(timeout=58)  # @hit named
    client.login("root")  # @hit call has0 not
    ftplib.FTP(timeout=1).login("guest")  # @hit and
    client.quit()  # @hit arg0
    checked = False
    ping(verify=checked)  # @hit has-named path
    ping(verify=True, debug=False)  # @hit path

package soap

import (
	"strings"

	"github.com/beevik/etree"

	"rosterd/internal/person"
	"rosterd/wsdl"
)

// Sample returns a valid SOAP 1.1 request for an operation, laid out for reading.
func Sample(operation string) string {
	ada := person.Blank()
	ada.ExternalID = "E1001"
	ada.LoginName = "aokafor"
	ada.Email = "ada.okafor@example.com"
	ada.FirstName = "Ada"
	ada.LastName = "Okafor"
	ada.Title = "Engineer"
	ada.HomeAddress = person.Address{Country: "USA", PostalCode: "02134", StateOrProvince: "MA", City: "Allston", Address1: "12 Elm Street"}
	ada.Memberships = []person.Membership{{Group: "10", Category: "Department", Title: "Engineering"}}
	user := userElement(&ada, false)
	for _, f := range person.UserFields {
		if f.Default != "" {
			user.RemoveChild(user.SelectElement(f.Name))
		}
	}

	op := qualified(operation)
	switch operation {
	case wsdl.CreateUser:
		op.AddChild(user)
	case wsdl.UpdateUser:
		update := op.CreateElement("user")
		addText(update, "externalID", ada.ExternalID)
		addText(update, "title", "Lead Engineer")
	case wsdl.SyncUsers:
		addText(op, "dryRun", "true")
		addText(op, "deactivateMissing", "false")
		op.AddChild(user)
	default:
		addText(op, "externalID", ada.ExternalID)
	}

	doc := etree.NewDocument()
	envelope := doc.CreateElement("soap:Envelope")
	envelope.CreateAttr("xmlns:soap", soap11.namespace)
	envelope.CreateElement("soap:Body").AddChild(op)
	doc.Indent(2)
	text, _ := doc.WriteToString() // Writing to memory can't fail.
	return strings.TrimSpace(text)
}

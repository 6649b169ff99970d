package main

import (
	"fmt"
	"strings"
	"time"

	"rosterd/internal/roster/sample"
)

// groupSize keeps a group the same size however many users there are.
const groupSize = 200

// record is the person that every server is sent: 15 values and one membership, with no password.
type record struct {
	externalID, login, email, first, last, phone, mobile string
	country, postalCode, state, city, street             string
	title, company, language, group                      string
}

var templates = func() (all []record) {
	for n := range sample.Users {
		u := sample.User(n + 1)
		a := u.HomeAddress
		all = append(all, record{
			first: u.FirstName, last: u.LastName, phone: u.Mobile, mobile: u.Mobile,
			title: u.Title, company: u.Company, language: u.Language,
			country: a.Country, postalCode: a.PostalCode, state: a.StateOrProvince, city: a.City, street: a.Address1,
		})
	}
	return all
}()

// recordOf returns record n. Employee numbers rise, but login names and emails
// fall all over their indexes, as real ones do.
func recordOf(n int) record {
	r := templates[n%len(templates)]
	r.externalID = fmt.Sprintf("E%07d", n)
	r.login = fmt.Sprintf("u%08x", uint32(n)*2654435761)
	r.email = r.login + "@example.com"
	r.group = fmt.Sprint(n / groupSize)
	return r
}

func key(r record) string { return "<externalID>" + r.externalID + "</externalID>" }

func wrap(operation, content string) []byte {
	return fmt.Appendf(nil, `<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">`+
		`<soap:Body><%s xmlns="urn:rosterd:user:v1">%s</%[1]s></soap:Body></soap:Envelope>`, operation, content)
}

// envelope holds records from first up to, but not including, end.
func envelope(operation string, first, end int) []byte {
	return envelopeWith(operation, first, end, func(int) string { return "" })
}

// employment gives record n a start date and one of a tenth as many managers. One in ten has a last day to come.
func employment(n int) string {
	day := time.Date(2010, time.January, 1+n%5000, 0, 0, 0, 0, time.UTC)
	fields := "<startDate>" + day.Format(time.DateOnly) + "</startDate>"
	if n%10 == 0 {
		fields += "<endDate>" + time.Now().AddDate(0, 1, n%700).Format(time.DateOnly) + "</endDate>"
	}
	return fields + fmt.Sprintf("<manager>E%07d</manager>", scatter(n, 1+n/10))
}

// envelopeWith is envelope with more fields at the end of each record.
func envelopeWith(operation string, first, end int, more func(n int) string) []byte {
	var out strings.Builder
	for n := first; n < end; n++ {
		r := recordOf(n)
		fmt.Fprintf(&out, `<user><externalID>%s</externalID><loginName>%s</loginName><email>%s</email>`+
			`<firstName>%s</firstName><lastName>%s</lastName><officePhone>%s</officePhone><mobile>%s</mobile>`+
			`<homeAddress><country>%s</country><postalCode>%s</postalCode><stateOrProvince>%s</stateOrProvince>`+
			`<city>%s</city><address1>%s</address1></homeAddress><title>%s</title><company>%s</company><language>%s</language>`+
			`<memberships><membership group="%s" category="Team" title="Team %[16]s"/></memberships>%s</user>`,
			r.externalID, r.login, r.email, r.first, r.last, r.phone, r.mobile,
			r.country, r.postalCode, r.state, r.city, r.street,
			r.title, r.company, r.language, r.group, more(n))
	}
	return wrap(operation, out.String())
}

// scatter picks the user for request n. The prime spreads requests that follow one another over all the users.
func scatter(n, users int) int { return n * 7919 % users }

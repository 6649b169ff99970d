package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet"
)

// Each column is its header, and after > its target unless it is to be ignored.
var headerSets = map[string]string{
	"Entra ID": `WorkerID>externalID|UserID>loginName|FirstName>firstName|LastName>lastName|FullName|WorkerStatus>status|
		JobTitle>title|ManagerID>manager|StreetAddress>homeAddress.address1|CountryCode>homeAddress.country|ZipCode>homeAddress.postalCode|
		OfficePhone>officePhone|CostCenter>group:Cost Center`,
	"Entra ID bulk": `Employee ID>externalID|User name [userPrincipalName] Required>loginName|First name [givenName]>firstName|
		Last name [surname]>lastName|Block sign in (Yes/No) [accountEnabled] Required>status|
		ZIP or postal code [postalCode]>homeAddress.postalCode|Usage location [usageLocation]`,
	"Microsoft 365": `Employee ID>externalID|User Name>loginName|First Name>firstName|Last Name>lastName|Display Name|
		State or Province>homeAddress.stateOrProvince|ZIP or Postal Code>homeAddress.postalCode|Country or Region>homeAddress.country`,
	"Google": `Employee ID>externalID|Email Address [Required]>email|First Name [Required]>firstName|Password [Required]|
		Status [READ ONLY]>status|Employee Title>title|Work Phone>officePhone|New Status [UPLOAD ONLY]|Recovery Email|
		Work Address>workAddress.address1`,
	"Okta": `employeeNumber>externalID|login>loginName|email>email|firstName>firstName|lastName>lastName|mobilePhone>mobile|
		primaryPhone>officePhone|zipCode>homeAddress.postalCode|countryCode>homeAddress.country|preferredLanguage>language|
		organization>company`,
	"WorkOS": `user_id>externalID|username>loginName|email>email|first_name>firstName|last_name>lastName|job_title>title|
		department_name>group:Department|work_address_locality>workAddress.city|work_address_region>workAddress.stateOrProvince`,
	"SuccessFactors": `STATUS>status|EMPID|USERID>externalID|USERNAME>loginName|EMAIL>email|FIRSTNAME>firstName|LASTNAME>lastName|
		BIZ_PHONE>officePhone|GENDER`,
	"SuccessFactors, 2": `EMPID|USERID>externalID|FIRSTNAME>firstName`,
	"Workday": `Employee_ID>externalID|User Name>loginName|Email - Work|Email - Primary Work>email|Legal Name - First Name>firstName|
		Legal_Name_-_Last_Name>lastName|Active Status>status|Business Title>title|Position`,
	"ADP": `Position ID|Associate ID>externalID|File Number|Work Contact: Work Email>email|First Name>firstName|Payroll Name>fullName|
		Position Status>status|Job Title Description>title|Home Department Description>group:Department|
		Primary Address: Zip / Postal Code>homeAddress.postalCode|
		Primary Address: State / Territory Code>homeAddress.stateOrProvince|Tax ID (SSN)|Annual Salary`,
	"UKG": `Employee Number>externalID|Username>loginName|E-mail Address>email|Employee Name (Last Suffix, First MI)>fullName|
		Employee Status>status|Cell Phone>mobile|Address 1>homeAddress.address1|Zip Code>homeAddress.postalCode`,
	"Rippling": `Employee #>externalID|Manager - Work email>manager|Email (Manager)|Email [manager]|Status (Last Review)|Work email>email|
		Legal first name>firstName|Legal last name>lastName|Employment status>status`,
	"Personio": `Personalnummer>externalID|E-Mail>email|Vorname (bürgerlich)>firstName|Nachname (bürgerlich)>lastName|Status>status|
		Abteilung>group:Department|Position>title|Gesellschaft>company`,
	"Active Directory": `EmployeeID>externalID|UserPrincipalName|SamAccountName>loginName|mail>email|GivenName>firstName|sn|
		Surname>lastName|Enabled>status|Name`,
	"midPoint": `empno>externalID|login>loginName|firstname>firstName|surname>lastName|disabled>status`,
	"German": `Pers.-Nr.>externalID|Name>lastName|Vorname>firstName|Straße>homeAddress.address1|PLZ>homeAddress.postalCode|
		Ort>homeAddress.city|Kostenstelle>group:Cost Center`,
	"French": `Matricule>externalID|Nom>lastName|PRENOM>firstName|Courriel>email|Équipe>group:Team|Pays>homeAddress.country|
		Statut>status`,
	"Spanish": `Número de empleado>externalID|Nombre>firstName|Apellidos>lastName|Correo electrónico>email|
		Departamento>group:Department|Puesto>title`,
	"our own targets": `externalID>externalID|Name>fullName|group:Floor>group:Floor|manages:Floor>manages:Floor|
		custom:desk>custom:desk|Region|memberships`,
}

func TestHeadersOfRealExports(t *testing.T) {
	t.Parallel()
	for name, set := range headerSets {
		var headers, want []string
		for column := range strings.SplitSeq(set, "|") {
			header, target, _ := strings.Cut(strings.TrimSpace(column), ">")
			headers, want = append(headers, header), append(want, header+">"+target)
		}
		f := Must(sheet.Open(strings.NewReader(strings.Join(headers, "\t")), sheet.Options{}))(t)
		var got []string
		for _, c := range f.Columns {
			got = append(got, c.Header+">"+strings.Join(c.Targets, "+"))
		}
		Equal(t, name, got, want)
		Check(t, f.Problem)
	}
}

func TestAnUnclearMappingIsRefusedWithItsFix(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{
		"Badge,Work email,First name\n":           "--map 'Badge=externalID'",
		"Work email,First name\n":                 "--map 'Work email=externalID' --map 'Work email=email'",
		"Employee ID,Employee Number,Name\n":      "--map 'Employee ID=externalID' --map 'Employee Number=ignore'",
		"Employee ID,Email,Email\n":               "--map 'Email=email' --map 'Email (2)=ignore'",
		"Employee ID,Name,Title\n1,Ada Okafor,Dr": "<nil> []",
	} {
		f := Must(sheet.Open(strings.NewReader(file), sheet.Options{}))(t)
		Says(t, fmt.Sprint(f.Problem, " ", f.Columns[len(f.Columns)-1].Targets), want)
	}
	var m sheet.Mapping
	Check(t, m.Map("x", "HOMEaddress.City"))
	Says(t, fmt.Sprint(m.Map("x", "salary")), `"salary" is not a target`)
}

func TestWhatIsGivenOrSavedWinsOverAGuess(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		d := newDesk(t, StartOn(t, database), "acme")
		const file = "Badge,Employee ID,Name,Mail,Stage\nB1,1,Ada Okafor,ada@example.com,Here\n"
		d.refuses(`no column "Bagde"`, file, "Bagde=externalID")
		d.gives("1 created", file, "badge=externalID", "Mail=email", "Mail=loginName", "Stage=status", "status here=active", "save")
		d.gives("1 unchanged", file)
		Equal(t, "login name", d.user("B1").LoginName, "ada@example.com")

		const without = "Badge,Name,Mail\nB1,Ada Okafor,ada@example.com\n"
		d.refuses("--map 'Stage=ignore'", without)
		d.gives("1 unchanged", without, "Stage=ignore")
		d.gives("1 updated", "Card,Name,Mail,Stage,Job Title\nB1,Ada Okafor,ada@example.com,Here,Lead\n", "Card=externalID")
	})
}

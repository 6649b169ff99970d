package person

// Synonyms are the headers that exports have for a target, beside its name and label.
// Each list is separated by commas, and is compared ignoring case, accents, spaces and punctuation.
type Synonyms struct {
	// Best wins over Usual, and Usual over Weak, where a file has both.
	Best, Usual, Weak string
}

// FieldSynonyms has those of the fields that files often hold, in English, German, French and Spanish.
var FieldSynonyms = map[string]Synonyms{
	"externalID": {
		Usual: `employee id, employee number, employee no, employee nr, employee num, employee code, empno, empnum, emp number,
			worker id, worker number, associate id, staff id, staff number, staff no, personnel number, personnel no, person number,
			personalnummer, personalnr, persnr, mitarbeiternummer, mitarbeiternr, mitarbeiter id,
			matricule, numero de matricule, matricule salarie, numero d'employe, id employe, identifiant employe, identifiant salarie,
			numero de empleado, no de empleado, n de empleado, numero empleado,
			id de empleado, id del empleado, id empleado, codigo de empleado, legajo`,
		Weak: "emp id, id",
	},
	"loginName": {
		Best: "sam account name",
		Usual: `login, login id, logon name, user name, user login,
			benutzername, anmeldename, nom d'utilisateur, nombre de usuario, usuario`,
		Weak: "user principal name, upn, uid, identifiant",
	},
	"email": {
		Best: "primary email, email primary work, primary work email",
		Usual: `email address, mail, work email, work email address, email work, work contact work email, business email, company email,
			e-mail-adresse, e-mail geschäftlich, geschäftliche e-mail,
			courriel, adresse e-mail, adresse mail, adresse électronique, e-mail professionnel,
			correo, correo electrónico, dirección de correo, dirección de correo electrónico`,
	},
	"firstName": {Usual: "given name, forename, fname, legal first name, legal name first name, vorname, prénom", Weak: "first"},
	"middleName": {
		Usual: "legal middle name, legal name middle name, zweiter vorname, deuxième prénom, segundo nombre",
		Weak:  "middle initial, mi",
	},
	"lastName": {
		Usual: `surname, family name, lname, legal last name, legal name last name,
			nachname, familienname, nom de famille, apellido, apellidos`,
		Weak: "sn, last",
	},
	"homePhone": {Usual: `home telephone, phone home, private phone, personal phone,
		telefon privat, téléphone personnel, téléphone domicile, teléfono particular`},
	"officePhone": {
		Usual: `work phone, phone work, business phone, biz phone, work contact work phone,
			telefon geschäftlich, téléphone professionnel, téléphone bureau, teléfono del trabajo`,
		Weak: "phone, phone number, primary phone, telephone, telephone number, telefon, telefonnummer, teléfono",
	},
	"mobile": {Usual: `mobile phone, mobile number, mobile phone number, cell, cell phone, handy, mobil, mobiltelefon, mobilnummer,
		portable, téléphone portable, téléphone mobile, móvil, teléfono móvil, celular`},
	"fax":         {Usual: "fax number, telefax"},
	"jobFunction": {Usual: "job family"},
	"title": {
		Usual: `job title description, employee title, position title, stellenbezeichnung, berufsbezeichnung, jobtitel,
			intitulé du poste, intitulé de poste, titre du poste, poste, puesto, puesto de trabajo, cargo`,
		Best: "job title, business title",
		Weak: "position, fonction, funktion",
	},
	"company": {
		Usual: "company name, firma, unternehmen, gesellschaft, société, entreprise, empresa, compañía",
		Weak:  "organization, organisation, employer",
	},
	"language": {Usual: "preferred language, language code, sprache, langue, idioma", Weak: "locale, default locale"},
	"skills":   {Usual: "fähigkeiten, kompetenzen, compétences, habilidades"},
	"startDate": {
		Best: `rehire date, date of rehire, latest hire date, last hire date, most recent hire date, current hire date, hire/rehire date,
			wiedereintritt, wiedereintrittsdatum, letzter eintritt, date de réembauche, fecha de reingreso`,
		Usual: `hire date, date of hire, date hired, hired on, employee hire date, employment start date, employment date,
			join date, joining date, date of joining, date joined, work start, first day, first day of work, entry date,
			eintritt, eintritt am, eintrittsdatum, einstellungsdatum, erster arbeitstag,
			date d'embauche, date embauche, date d'entrée, date d'arrivée,
			fecha de alta, fecha alta, fecha de ingreso, fecha ingreso, fecha de contratación, fecha de incorporación`,
		Weak: `start date, startdatum, date de début, fecha de inicio, fecha inicio,
			original hire date, original start date, first hire date, contract start date,
			ersteintritt, ersteintrittsdatum, vertragsbeginn, date d'embauche initiale, début de contrat, inicio de contrato`,
	},
	"endDate": {
		Best: `last day worked, last date worked, last working day, last working date, last work day, last day of work, last day,
			last day of employment,
			letzter arbeitstag, dernier jour travaillé, dernier jour de travail, último día trabajado, último día de trabajo`,
		Usual: `termination date, date of termination, date terminated, term date, exit date, date of exit, leave date, leaving date,
			date of leaving, date left, separation date, employment end date, employee leave date time, work end,
			termination date all, actual termination date, termination effective date, terminated date, terminated on, termination dt,
			last termination date, most recent termination date, date of separation, employment end, departure date, relieving date,
			austritt, austritt am, austritt zum, austrittsdatum, enddatum, beschäftigungsende,
			date de sortie, date sortie, date de départ, date de fin, fecha fin, fecha cese, fecha salida, fecha de egreso, fecha de retiro,
			fecha de baja, fecha baja, fecha de salida, fecha de cese, fecha de fin, fecha de terminación`,
		Weak: `contract end date, contract end, vertragsende, befristet bis, fin de contrat, date de fin de contrat,
			fin de contrato, fecha de fin de contrato`,
	},
	"timezone": {Usual: "zeitzone, fuseau horaire, zona horaria"},
	"manager": {
		Best: `manager id, manager employee id, manager employee number, manager number, manager no, line manager id, supervisor id,
			supervisor employee id, supervisor employee number,
			reports to id, reports to associate id, personalnummer vorgesetzter, vorgesetzter id,
			matricule du responsable, matricule manager, id del supervisor, id del jefe`,
		Usual: `manager email, manager's email, manager email address, manager work email, line manager email, supervisor email,
			reports to email, e-mail vorgesetzter, e-mail du responsable, correo del supervisor`,
		Weak: `manager, manager name, line manager, direct manager, reporting manager, supervisor, supervisor name, reports to,
			reports to name, reports to legal name, reporting to, worker's manager,
			vorgesetzter, vorgesetzte, vorgesetzte/r, führungskraft, responsable, responsable hiérarchique,
			supérieur hiérarchique, jefe, jefe directo, jefe inmediato`,
	},
	"preferredName": {
		Best:  "preferred first name, preferred name first name, preferred or chosen first name",
		Usual: "nickname, known as, goes by, rufname, bevorzugter name, prénom usuel, prénom d'usage, nombre preferido",
	},
	"employeeType": {
		Usual: `worker type, emp type, mitarbeitertyp, mitarbeiterart, type d'employé, type de salarié, tipo de empleado`,
		Weak: `employment type, contract type, worker category, worker category description,
			anstellungsart, beschäftigungsart, vertragsart, type de contrat, tipo de contrato`,
	},
}

// PartSynonyms has those of the parts of an address. By itself one is of the home address.
var PartSynonyms = map[string]Synonyms{
	"address1": {
		Usual: "street address, address line 1, street 1, addr1, line 1, straße, straße und hausnummer, rue, adresse 1, calle, dirección 1",
		Weak:  "address, adresse, anschrift, dirección, domicilio",
	},
	"address2": {Usual: "address line 2, street 2, addr2, line 2, adresszusatz, complément d'adresse, adresse 2, dirección 2"},
	"city":     {Usual: "town, stadt, ort, wohnort, ville, ciudad", Weak: "locality, commune, localidad"},
	"county":   {Usual: "landkreis"},
	"stateOrProvince": {
		Usual: "state, province, state province, state territory, state territory code, state code, bundesland, provincia",
		Weak:  "region",
	},
	"postalCode": {Usual: "zip, zip code, zip postal code, zip or postal code, postcode, plz, postleitzahl, code postal, código postal"},
	"country":    {Usual: "country code, country name, country or region, country region, land, pays, país"},
}

// AddressPrefixes has the words that come before a part to say of which address it is.
var AddressPrefixes = map[string]string{
	"homeAddress": "home, home address, primary address, private, personal, mailing",
	"workAddress": "work, work address, office, business",
}

// CategorySynonyms has the headers that become groups, by their category.
var CategorySynonyms = map[string]Synonyms{
	"Department": {
		Usual: "department name, dept, home department description, abteilung, département, departamento",
		Weak:  "home department",
	},
	"Division": {Usual: "division name, bereich, geschäftsbereich"},
	"Location": {
		Usual: `location name, work location, office location, location description,
			standort, lieu de travail, ubicación, centro de trabajo`,
		Weak: "site, lieu, sede",
	},
	"Team": {Usual: "team name, équipe, equipo"},
	"Cost Center": {Usual: `cost centre, cost center name, kostenstelle, centre de coût, centre de coûts,
		centro de coste, centro de costes, centro de costo, centro de costos`},
}

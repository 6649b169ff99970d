package sample

import "rosterd/internal/person"

// place is an office, with names that are common there.
type place struct {
	code, language, dialling string
	address                  person.Address
	firstNames, lastNames    string
}

func at(country, postalCode, state, city, street string) person.Address {
	return person.Address{Country: country, PostalCode: postalCode, StateOrProvince: state, City: city, Address1: street}
}

var places = []place{
	{"BOS", "en", "+1 617", at("USA", "02134", "MA", "Boston", "Elm Street"),
		"Maya Jordan Elijah Harper", "Okafor O'Brien Ramirez Whitfield"},
	{"MTL", "fr", "+1 514", at("CAN", "H2G 1A7", "Québec", "Montréal", "rue des Érables"),
		"Éloïse François Noémie Mathis", "Gagnon Côté Bélanger Lévesque"},
	{"SAO", "pt", "+55 11", at("BRA", "01310-100", "SP", "São Paulo", "Rua das Acácias"),
		"João Beatriz Conceição Thiago", "Araújo Magalhães Ribeiro Simões"},
	{"MEX", "es", "+52 55", at("MEX", "06700", "CDMX", "Ciudad de México", "Calle Jacarandas"),
		"José Ximena Andrés Lucía", "Núñez Peña Ibáñez Castañeda"},
	{"LON", "en", "+44 20", at("GBR", "SE1 9GF", "England", "London", "Rope Walk"),
		"Imogen Rhys Priya Alfie", "Ashworth Llewellyn Kapoor Smith-Jones"},
	{"MUC", "de", "+49 89", at("DEU", "80331", "Bayern", "München", "Lindenstraße"),
		"Jürgen Annika Sören Maren", "Weiß Schäfer Krüger Vogt"},
	{"STO", "sv", "+46 8", at("SWE", "114 55", "Stockholm", "Stockholm", "Björkvägen"),
		"Åsa Linnéa Björn Nils", "Sjöberg Åkesson Nyström Holm"},
	{"KRK", "pl", "+48 12", at("POL", "31-042", "Małopolskie", "Kraków", "ulica Lipowa"),
		"Łucja Paweł Zofia Michał", "Wróbel Mazur Król Zając"},
	{"IST", "tr", "+90 212", at("TUR", "34433", "İstanbul", "İstanbul", "Çınar Sokak"),
		"Ayşe Çağrı İpek Oğuz", "Yıldız Şahin Öztürk Doğan"},
	{"LOS", "en", "+234 1", at("NGA", "101241", "Lagos", "Lagos", "Marina Close"),
		"Chidi Folake Ngozi Tunde", "Adeyemi Eze Balogun Nwosu"},
	{"CAI", "ar", "+20 2", at("EGY", "11511", "القاهرة", "القاهرة", "شارع النخيل"),
		"ليلى عمر نور كريم", "حسن منصور خليل سالم"},
	{"BLR", "hi", "+91 80", at("IND", "560001", "Karnataka", "Bengaluru", "Lake Road"),
		"Ananya Rohan Kavya Ishaan", "Iyer Nair Deshpande Rao"},
	{"SHA", "zh", "+86 21", at("CHN", "200001", "上海", "上海", "梧桐路"),
		"伟 静 明 芳", "李 王 陈 林"},
	{"TYO", "ja", "+81 3", at("JPN", "105-0011", "東京都", "港区", "芝公園"),
		"陽菜 蓮 美咲 大翔", "佐藤 高橋 伊藤 渡辺"},
	{"SYD", "en", "+61 2", at("AUS", "2000", "NSW", "Sydney", "Wattle Lane"),
		"Matilda Lachlan Linh Archie", "Nguyen Kelly Papadopoulos Murray"},
}

var (
	departments = []struct{ name, title string }{
		{"Engineering", "Engineer"}, {"Finance", "Analyst"}, {"People", "Recruiter"}, {"Sales", "Account Executive"},
		{"Operations", "Coordinator"}, {"Design", "Designer"}, {"Legal", "Counsel"},
	}
	causes        = []string{"Arts", "Education", "Environment", "Health", "Housing", "Animal welfare"}
	skills        = []string{"Mentoring", "First aid", "Translation", "Bookkeeping", "Carpentry", "Public speaking", "Photography"}
	organizations = []string{"Harbour Food Bank", "Northlight Foundation", "Riverbend Library Trust"}
)

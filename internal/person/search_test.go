package person_test

import (
	"strings"
	"testing"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

func TestSearchWords(t *testing.T) {
	for text, want := range map[string]string{
		"Leonie KÖHLER":           "kohler leonie",
		"Bjørn Łukasz Weiß":       "bjorn lukasz weiss",
		"IŞIK İpek Yıldız":        "ipek isik yildiz",
		"O’Brien-Smith d'Arcy":    "darcy obrien smith",
		"Þór Æsa Đặng":            "aesa dang thor",
		"ada.okafor+hr@ex.com":    "ada com ex hr okafor",
		"ΟΔΥΣΣΈΑΣ Ёлка":           "οδυσσεασ елка",
		"Ｅ０１ 山田\u3000花子":          "e01 山田 花子",
		"%_ --":                   "",
		strings.Repeat("é", 1000): strings.Repeat("e", 40),
	} {
		Equal(t, text, strings.Join(person.SearchWords(text), " "), want)
	}
}

package soap_test

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
)

// node is any XML element, compared without regard to how it was written.
type node struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Children []node     `xml:",any"`
}

func parseUser(t T, inner string) (n node) {
	Check(t, xml.Unmarshal([]byte("<user>"+inner+"</user>"), &n))
	return n
}

func TestAnyValidRecordComesBackAsItWentIn(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		feed := StartOn(t, database).NewTenant("acme", "ampersands=allow")
		run := 0
		rapid.Check(t, func(t *rapid.T) {
			run++
			var sent, want strings.Builder
			for _, f := range person.UserFields {
				if f != person.Password && (f.Required || rapid.Bool().Draw(t, "has "+f.Name)) {
					element := "<" + f.Name + ">" + DrawField(t, f, fmt.Sprint(run)) + "</" + f.Name + ">"
					sent.WriteString(element)
					want.WriteString(element)
				} else if f.Default != "" {
					want.WriteString(Tag(f.Name, f.Default))
				}
			}
			created := feed.Call("createUser", "<user>", sent.String(), "</user>")
			if created.Code != "" {
				t.Fatalf("refused: %s", created.FaultText)
			}
			got := feed.Call("getUser", Tag("externalID", created.Results[0].ExternalID), Tag("employment", "1")).User.XML
			if diff := cmp.Diff(parseUser(t, want.String()), parseUser(t, got)); diff != "" {
				t.Fatalf("getUser (-want +got):\n%s", diff)
			}
			Equal(t, "sent back", feed.Call("updateUser", "<user>", got, "</user>").Results[0].Status, "unchanged")
		})
	})
}

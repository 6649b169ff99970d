//go:build e2e

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"golang.org/x/text/encoding/charmap"

	. "rosterd/internal/rostertest"
)

func TestWorkbooksOfAndForOpenpyxl(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	theirs, ours := filepath.Join(t.TempDir(), "theirs.xlsx"), filepath.Join(t.TempDir(), "ours.xlsx")
	execute(t, python, "clients/workbook.py", "write", theirs)
	report := p.command("import", theirs, "--tenant=default", "--apply")
	Says(t, report, "2 created, 1 rejected", "Row 6 (9 Jon Reed), Job title: The cell has a formula with no saved value")
	Says(t, p.feed().GetUser("007").User.XML, "02134", "2024-03-04", "=1+1 club")

	p.command("export", "--tenant=default", "-o", ours)
	const cells = `47 s:externalID|s:loginName|s:email|s:firstName|s:middleName|s:lastName
47 s:007|s:007|s:Zoë|s:Quill
47 s:123456789012345|s:123456789012345|s:伟|s:李
`
	Equal(t, "as openpyxl reads it", execute(t, python, "clients/workbook.py", "read", ours), strings.Repeat(cells, 2))
}

const messyFile = `Personalliste, Stand Dezember

Pers.-Nr.;Vorname;Name;Dienstadresse;Abteilung;Ort;Land;Status;Gehalt
00417;Leonie;Köhler;leonie@example.com;Finanzen;Stuttgart;Deutschland;Aktiv;71.000
00418;Søren;Holm;soren@example.com;Vertrieb;Aarhus;DK;Elternzeit;64.000
00419;Inês;Prata;ines at example.com;Vertrieb;Porto;Portugal;Aktiv;58.000
00420;Jürgen;Weiß;jurgen@example.com;Finanzen;Bonn;Deutschland;Ausgeschieden;
`

func TestAnAdminImportsAMessyFileInChromium(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	file := filepath.Join(t.TempDir(), "Personalliste.csv")
	encoded := Must(charmap.Windows1252.NewEncoder().Bytes([]byte(strings.ReplaceAll(messyFile, "\n", "\r\n"))))(t)
	Check(t, os.WriteFile(file, encoded, 0o600))

	c := p.asOperator("/console")
	c.press("Import a file").audit("import")
	drive(c, chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{file}))
	c.press("Continue").sees("Köhler", "71.000")
	drive(c, chromedp.SetValue(chromedp.CSS(`[aria-label="Import Dienstadresse as"]`), "email"))
	c.audit("import-columns").press("Preview").sees("3 rows", "A state or province is required").audit("import-preview")
	c.press("Allow it: set state=optional").sees("1 row: Dienstadresse")
	c.press("Apply").sees("The file is imported", "Søren Holm").audit("import-run")
	Says(t, p.feed().GetUser("00417").User.XML, "<loginName>leonie@example.com", "Köhler", "<country>DEU", `group="Finanzen"`)

	const fetch = `fetch(document.querySelector('[aria-label="Download the rejections as CSV"]').href).then((r) => r.text())`
	download := drive(c, chromedp.Evaluate[string](fetch, chromedp.EvalAwaitPromise))
	Says(t, download, "6,'00419,Inês Prata,Dienstadresse,email,format")
	c.open(p.URL + "/console/tenants/default/people").audit("people-export")
}

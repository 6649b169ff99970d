package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet"
)

func TestImportAndExport(t *testing.T) {
	OnEachEmptyEngine(t, func(t *testing.T, database string) {
		s := shell{t, database, "Badge;Name, in full;Stage;Salary\n007;Zoë Quill;Here;9\n2;Li & Wei;Here;9\n3;Ada Okafor;Here;9\n"}
		s.ok("tenant add acme")
		const line = "import - --tenant acme "
		s.fails(line+"--apply", "--map 'Badge=externalID'")
		s.fails(line+"--map Badge", "COLUMN=TARGET")
		const mapped = line + "--map Badge=externalID --map name,infull=fullName --map Stage=status --status Here=active "
		s.ok(mapped, "Ignored: Salary", "Row 3 (2 Li & Wei), Name, in full: An ampersand", "Preview: 2 created, 1 rejected")
		s.ok("feed list --tenant acme", "There are none")
		s.ok("log --tenant acme", "No calls")

		Equal(t, "state", decode[sheet.Report](s, mapped+"--apply --save").State, "applied")
		s.ok("feed list --tenant acme", "files", "risky", "rejections")
		status, stdout, _ := s.run(line + "--apply --strict")
		Equal(t, "status with --strict", status, 1)
		Says(t, stdout, "2 unchanged, 1 rejected. Nobody was changed.")

		s.stdin = "Badge;Name, in full;Stage\n007;Zoë Quill;Here\n"
		status, stdout, _ = s.run(line + "--apply --deactivate-missing --max-deactivations 0")
		Equal(t, "status of a held run", status, 1)
		Says(t, stdout, "Held for review", "rosterd run show")
		s.ok(line+"--apply --deactivate-missing", "1 deactivated")

		Hides(t, s.ok("export --tenant acme", "\uFEFFexternalID,", "'007,'007,,Zoë,,Quill"), "Okafor", "status")
		s.ok("export --tenant acme --all", "Okafor", ",inactive")
		folder := t.TempDir()
		workbook := filepath.Join(folder, "people.xlsx")
		s.ok("export --tenant acme --all -o "+workbook, "Wrote 2 users")
		Equal(t, "a workbook", strings.HasPrefix(string(Must(os.ReadFile(workbook))(t)), "PK"), true)
		Equal(t, "files", len(Must(os.ReadDir(folder))(t)), 1)
		s.ok("import "+workbook+" --tenant acme", "Preview: 2 unchanged.")
		s.ok("audit --tenant acme", "file imported", "mapping saved", "people exported")
	})
}

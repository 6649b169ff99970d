package admin_test

import (
	"strings"
	"testing"
	"time"

	"rosterd/internal/admin"
)

func TestDurationsTakeDays(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"90d": 2160 * time.Hour, "1D12h": 36 * time.Hour, "1.5d": 36 * time.Hour,
		"2160h": 2160 * time.Hour, "250ms": time.Second / 4, "0": 0,
	} {
		if got, err := admin.ParseDuration(text); got != want || err != nil {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
		if again, _ := admin.ParseDuration(admin.FormatDuration(want)); again != want {
			t.Errorf("%v is written as %s", want, admin.FormatDuration(want))
		}
	}
	for _, text := range []string{"", "90", "d", "90 days", "1.2.3d", "3mo", "999999d"} {
		if _, err := admin.ParseDuration(text); err == nil || !strings.Contains(err.Error(), "such as 90d") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

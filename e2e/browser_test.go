//go:build e2e

package e2e

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	. "rosterd/internal/rostertest"
)

// chromium is a tab of a headless Chromium with a profile of its own.
type chromium struct {
	t   *testing.T
	ctx context.Context //nolint:containedctx // chromedp keeps the tab in it.
}

func newChromium(t *testing.T) *chromium {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(Must(exec.LookPath("chromium"))(t)), chromedp.WindowSize(1280, 800), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.WSURLReadTimeout(time.Minute))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium won't start as root without it.
	}
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	Check(t, chromedp.Do(ctx))

	messages, drained := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(drained)
		for m, err := range messages {
			if err != nil {
				return
			}
			// A breach of the content policy, such as loading from another host, shows up here.
			if m.IsException() || m.Source == "security" {
				t.Errorf("browser console: %s", m)
			}
		}
	}()
	t.Cleanup(func() { closeTab(); stopBrowser(); cancel(); <-drained })
	return &chromium{t, ctx}
}

func drive[V any](c *chromium, action chromedp.Action[V]) V {
	c.t.Helper()
	ctx, cancel := context.WithTimeout(c.ctx, time.Minute)
	defer cancel()
	v, err := chromedp.Run(ctx, action)
	if err != nil {
		text, _ := chromedp.Run(c.ctx, chromedp.Evaluate[string](`location.href + "\n" + document.body.innerText`))
		c.t.Fatalf("%v at %.1500s", err, text)
	}
	return v
}

func (c *chromium) open(url string) *chromium {
	c.t.Helper()
	drive(c, chromedp.Navigate(url))
	return c
}

// fill types into fields, each given as "id=text".
func (c *chromium) fill(fields ...string) *chromium {
	c.t.Helper()
	for _, field := range fields {
		id, text, _ := strings.Cut(field, "=")
		drive(c, chromedp.SendKeys(chromedp.CSS("#"+id), text))
	}
	return c
}

// set replaces what the field with an id holds.
func (c *chromium) set(id, text string) *chromium {
	c.t.Helper()
	drive(c, chromedp.SetValue(chromedp.CSS("#"+id), text))
	return c
}

func (c *chromium) click(selector string) *chromium {
	c.t.Helper()
	drive(c, chromedp.Click(chromedp.CSS(selector)))
	return c
}

// press clicks the button or link in the page's main part that has a label, and waits for the next page.
func (c *chromium) press(label string) *chromium {
	c.t.Helper()
	ctx, cancel := context.WithTimeout(c.ctx, time.Minute)
	defer cancel()
	control := fmt.Sprintf(`(//main//*[self::a or self::button][normalize-space() = %q or @aria-label = %[1]q])[1]`, label)
	if _, err := chromedp.RunResponse(ctx, chromedp.Click(control)); err != nil {
		c.t.Fatalf("pressing %q: %v at %s: %s", label, err, c.location(), c.text())
	}
	return c
}

func (c *chromium) signIn(login, password string) *chromium {
	c.t.Helper()
	return c.fill("login="+login, "password="+password).press("Sign in")
}

// asOperator opens a path in a new Chromium, and signs in there as the first operator.
func (p *process) asOperator(path string) *chromium {
	p.t.Helper()
	return newChromium(p.t).open(p.URL+path).signIn(p.Welcome.Operator.Username, p.Welcome.Operator.Password)
}

func (c *chromium) location() string { return drive(c, chromedp.Location()) }

func (c *chromium) text() string {
	return drive(c, chromedp.Evaluate[string]("document.body.innerText"))
}

func (c *chromium) sees(phrases ...string) *chromium {
	c.t.Helper()
	Says(c.t, c.text(), phrases...)
	return c
}

// audit checks the page at desktop and phone width with axe-core, and that it
// doesn't scroll sideways. If ROSTERD_SCREENSHOTS names a folder, it saves both views there.
func (c *chromium) audit(name string) *chromium {
	c.t.Helper()
	for _, width := range []int64{375, 1280} {
		drive(c, chromedp.EmulateViewport(width, 800))
		for _, violation := range c.violations() {
			c.t.Errorf("%s at %d px: %s", name, width, violation)
		}
		if wide := drive(c, chromedp.Evaluate[int64]("document.documentElement.scrollWidth")); wide > width {
			c.t.Errorf("%s is %d px wide in a window of %d", name, wide, width)
		}
		if folder := os.Getenv("ROSTERD_SCREENSHOTS"); folder != "" {
			file := filepath.Join(folder, fmt.Sprintf("%s-%d.png", name, width))
			Check(c.t, os.WriteFile(file, drive(c, chromedp.FullScreenshot(100)), 0o600))
		}
	}
	return c
}

// violations lists what axe-core finds serious or critical.
func (c *chromium) violations() []string {
	c.t.Helper()
	drive(c, chromedp.Evaluate[bool](string(Must(os.ReadFile("node_modules/axe-core/axe.min.js"))(c.t))+"\n;true"))
	return drive(c, chromedp.Evaluate[[]string](`axe.run({resultTypes: ['violations'], preload: false}).then((result) => result.violations
			.filter((v) => v.impact === 'serious' || v.impact === 'critical')
			.flatMap((v) => v.nodes.slice(0, 4).map((node) => `+
		`v.id + ': ' + node.html.slice(0, 160) + ' ' + (node.any[0]?.message ?? ''))))`, chromedp.EvalAwaitPromise))
}

func TestTheAccessibilityCheckCanFail(t *testing.T) {
	t.Parallel()
	c := newChromium(t).open(serve(t, SQLite(t)).URL)
	drive(c, chromedp.Evaluate[bool](`document.querySelector('main').append(document.createElement('input')); `+
		`document.querySelector('h1').style.color = '#eee'; true`))
	Says(t, strings.Join(c.violations(), "\n"), "label:", "color-contrast:")
}

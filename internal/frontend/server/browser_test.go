package server

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// startBrowser skips the test where there is no Chromium. OKAMI_CHROMIUM names one that is not on the PATH.
func startBrowser(t *testing.T) context.Context {
	program := os.Getenv("OKAMI_CHROMIUM")
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if found, err := exec.LookPath(name); program == "" && err == nil {
			program = found
		}
	}
	if program == "" {
		t.Skip("no Chromium was found")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program), chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		// Chromium will not start as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopAllocator)
	browser, stop := chromedp.NewContext(allocator)
	t.Cleanup(stop)
	if err := chromedp.Do(browser); err != nil {
		t.Fatal(err)
	}
	return browser
}

// tab is the page in a browser. Any script error or breach of the content policy fails the test.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func openTab(t *testing.T, browser context.Context, url string) tab {
	ctx, closeTab := chromedp.NewContext(browser)
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	messages := chromedp.Console(ctx)
	var watching sync.WaitGroup
	watching.Go(func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			if message.IsException() || message.Source == "security" {
				t.Errorf("the page reports: %s", message)
			}
		}
	})
	t.Cleanup(func() {
		cancel()
		closeTab()
		watching.Wait()
	})
	page := tab{t, ctx}
	page.do(chromedp.Navigate(url))
	return page
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.t.Fatal(err)
	}
}

// until waits for a JavaScript condition, in which $ and $$ find one element and all.
func (p tab) until(format string, args ...any) {
	p.t.Helper()
	condition := fmt.Sprintf(format, args...)
	script := fmt.Sprintf(`(($, $$) => Boolean(%s))((s) => document.querySelector(s), (s) => [...document.querySelectorAll(s)])`, condition)
	if _, err := chromedp.Run(p.ctx, chromedp.Poll[bool](script, chromedp.WithPollingInterval(20*time.Millisecond), chromedp.WithPollingTimeout(20*time.Second))); err != nil {
		text, _ := chromedp.Run(p.ctx, chromedp.Evaluate[string](`document.body.innerText`))
		p.t.Fatalf("waiting for %s: %v\nThe page reads:\n%s", condition, err, text)
	}
}

func (p tab) click(selector string) {
	p.t.Helper()
	p.until("$(%q)", selector)
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

func (p tab) write(text string) {
	p.t.Helper()
	if _, err := chromedp.Call(p.ctx, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		p.t.Fatal(err)
	}
}

// pressEnter sends the key with its character, as a keyboard does, so that the page can cancel both.
func (p tab) pressEnter() {
	must(chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "Enter", Text: "\r", WindowsVirtualKeyCode: 13}))
}

// settle waits until the guest's last message is the given one, and it has been answered and explained.
func (p tab) settle(text string) {
	p.t.Helper()
	p.until(`$$(".user:not(.pending) .bubble").at(-1)?.textContent === %s && $("[data-busy=false]") && $("#explanation[aria-busy=false]")`, strconv.Quote(text))
}

func (p tab) say(text string) {
	p.t.Helper()
	p.until(`$("[data-busy=false]")`)
	p.do(chromedp.Focus(chromedp.CSS("#text")))
	p.write(text)
	p.pressEnter()
	p.settle(text)
}

package server

import (
	"context"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

func TestPage(t *testing.T) {
	browser := startBrowser(t)
	for name, test := range map[string]func(*testing.T, context.Context){
		"booking":     bookOnThePage,
		"markup":      typeMarkup,
		"composition": composeWithAnIME,
		"reasoning":   readTheReasoning,
		"purposes":    readThePurposes,
		"phone":       useAPhone,
		"token":       giveAToken,
	} {
		t.Run(name, func(t *testing.T) { test(t, browser) })
	}
}

// bookOnThePage loses the answer to the guest's yes, as a bad connection would, and reloads.
func bookOnThePage(t *testing.T, browser context.Context) {
	s := newSite(t)
	var losing atomic.Bool
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if losing.Load() && strings.HasSuffix(r.URL.Path, "/turns") {
			s.ServeHTTP(httptest.NewRecorder(), r)
			w.WriteHeader(http.StatusBadGateway)
			return
		}
		s.ServeHTTP(w, r)
	}))
	t.Cleanup(proxy.Close)
	page := openTab(t, browser, proxy.URL)
	page.say(opening)
	page.do(chromedp.Reload())
	page.settle(opening)
	page.click(".offer:enabled")
	page.settle(choice)
	page.say(guestName)
	page.say(phone)

	losing.Store(true)
	page.write(consent)
	page.click("#send")
	page.until(`!$("#trouble").hidden && $("#text").value === %q`, consent)
	s.wantReservations(1)
	losing.Store(false)
	page.do(chromedp.Reload())
	page.settle(consent)
	s.wantReservations(1)
	stored := must(s.store.Reservations(t.Context()))[0]
	page.until(`$(".booking.confirmed").textContent.includes(%q) && $(".offer strong").textContent === %q`, stored.Number, stored.HotelName)
	page.until(`$$(".user").length === 5 && !$(".offer:enabled")`)
}

func typeMarkup(t *testing.T, browser context.Context) {
	const markup = `<img src=x onerror="document.title='ran'"><b>京都</b>の宿 &amp; <script>document.title='ran'</script>`
	page := openTab(t, browser, newSite(t).url)
	page.say(markup)
	page.do(chromedp.Reload())
	page.settle(markup)
	page.until(`$$("[data-section=tree] .phrase").map((p) => p.textContent).join("").includes("<b>京都</b>")`)
	page.until(`!$("main img, main b, main script") && document.title === "okami"`)
}

func composeWithAnIME(t *testing.T, browser context.Context) {
	page := openTab(t, browser, newSite(t).url)
	page.until(`$("[data-busy=false]")`)
	page.do(chromedp.Focus(chromedp.CSS("#text")))
	enter := func(keyCode int64) {
		must(chromedp.Call(page.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "rawKeyDown", Key: "Enter", WindowsVirtualKeyCode: keyCode}))
	}
	must(chromedp.Call(page.ctx, input.ImeSetComposition, input.ImeSetCompositionParams{Text: "きょうと", SelectionStart: 4, SelectionEnd: 4}))
	enter(13)
	page.write("京都")
	enter(229) // as Safari sends it, after the composition
	page.write("です。")
	enter(13)
	page.settle("京都です。")
	page.until(`$$(".user").length === 1`)
}

func readTheReasoning(t *testing.T, browser context.Context) {
	page := openTab(t, browser, newSite(t).url)
	// Each of the first two characters takes two UTF-16 units, which would shift the highlight.
	page.say("😀😀部屋に露天風呂がほしいです。")
	page.say("露天風呂のある部屋は広いですか。")
	page.until(`$$("[data-section=tree] .arc").length === $$("[data-section=tree] .phrase").length - 1 && $(".pairs li") && $(".rival")`)
	page.until(`$$("[data-section=points] mark, #messages mark").some((m) => m.textContent === "露天風呂")`)

	page.do(chromedp.Focus(chromedp.CSS("#no-context")), chromedp.KeyEvent(" "))
	page.until(`$(".notice") && $("[data-section=tree]") && !$("#messages mark")`)
	page.do(chromedp.Focus(chromedp.CSS(`[data-turn="0"]`)))
	page.pressEnter()
	page.until(`$("[data-section=tree]").textContent.includes("ほしいです")`)

	for range 2 {
		page.click("#language")
		page.until(`$("[data-section=tree] h3").textContent === {ja: "係り受け", en: "Dependencies"}[document.documentElement.lang]`)
	}
}

func readThePurposes(t *testing.T, browser context.Context) {
	page := openTab(t, browser, newSite(t).url)
	page.until(`$("[data-busy=false]")`)
	page.until(`document.documentElement.lang === "en" || $("#language").click()`)
	for _, c := range [][]string{
		{"京都に2泊して、そのあと奈良に1泊", "next", "for nara"},
		{"初日だけ夕食", "own", "for night 1 only"},
		{"海が見えないなら安い部屋でいいです", "unless ocean_view"},
		{"パンはご飯に変えて", "instead of bread"},
	} {
		page.say(c[0])
		for _, tag := range c[1:] {
			page.until(`$$(".pairs .tag").some((tag) => tag.textContent === %q)`, tag)
		}
	}
	page.until(`$("#explanation").textContent.includes("Legs") && !$("#explanation").textContent.includes("[object")`)
}

func useAPhone(t *testing.T, browser context.Context) {
	const fits = `$$("html, #scroller, #explanation").every((e) => e.scrollWidth <= e.clientWidth)`
	page := openTab(t, browser, newSite(t).url)
	page.do(chromedp.EmulateViewport(340, 640))
	page.say(opening)
	page.until(`!$("#reasoning").offsetParent && %s`, fits)
	page.click(`[data-turn="0"]`)
	page.until(`!$("#chat").offsetParent && $("[aria-busy=false] .arc") && %s`, fits)
	page.click("#view-chat")
	page.until(`$("#chat").offsetParent`)
}

func giveAToken(t *testing.T, browser context.Context) {
	s := newSite(t, func(c *Config) { c.Token = "sesame" })
	page := openTab(t, browser, s.url)
	for _, token := range []string{"wrong", "sesame"} {
		page.until(`$("dialog[open]") && $("#token").value === "" && document.activeElement.id === "token"`)
		page.write(token)
		page.pressEnter()
	}
	page.say(opening)

	// The token outlives a reload, and a dialog that has expired gives way to a new one.
	must(s.store.ExpireDialogs(t.Context(), time.Now().Add(time.Hour)))
	page.do(chromedp.Reload())
	page.until(`$("[data-busy=false]") && !$("#trouble").hidden && !$(".user")`)
	page.say("2泊です。")
}

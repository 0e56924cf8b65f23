package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// Trusted Types make the browser itself refuse any string that a script tries to use as markup.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

func setSafetyHeaders(header http.Header) {
	header.Set("Content-Security-Policy", contentPolicy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cache-Control", "no-store")
	header.Set("Vary", "Origin")
}

// ParseOrigin returns an origin such as https://example.com in the form that browsers send.
func ParseOrigin(text string) (string, error) {
	u, err := url.Parse(strings.ToLower(strings.TrimSuffix(text, "/")))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" ||
		strings.Contains(u.Host, "*") || *u != (url.URL{Scheme: u.Scheme, Host: u.Host}) {
		return "", errors.New("give a scheme and a host, such as https://example.com, with no path or wildcard")
	}
	usualPort := ":80"
	if u.Scheme == "https" {
		usualPort = ":443"
	}
	return u.Scheme + "://" + strings.TrimSuffix(u.Host, usualPort), nil
}

// checkHost stops DNS rebinding, in which a site points its own name at loopback and so
// passes for the same origin. Only a name can be rebound, and such a site has no token.
func (s *Server) checkHost(r *http.Request) error {
	if s.config.AnyHost || s.config.Token != "" {
		return nil
	}
	name := hostName(r.Host)
	if _, err := netip.ParseAddr(name); err == nil || name == "" || name == "localhost" {
		return nil
	}
	if slices.ContainsFunc(s.config.Origins, func(origin string) bool { return hostName(originHost(origin)) == name }) {
		return nil
	}
	return errHost
}

func hostName(hostAndPort string) string {
	return strings.ToLower((&url.URL{Host: hostAndPort}).Hostname())
}

func originHost(origin string) string {
	_, host, _ := strings.Cut(origin, "://")
	return host
}

// checkOrigin refuses other sites' pages outright. Withholding the CORS headers would
// only hide the answer from them, after the work was done.
func (s *Server) checkOrigin(header http.Header, r *http.Request) error {
	switch origin := r.Header.Get("Origin"); {
	case origin == "":
	case slices.Contains(s.config.Origins, origin):
		header.Set("Access-Control-Allow-Origin", origin)
		header.Set("Access-Control-Expose-Headers", "Idempotent-Replayed, Location, Retry-After")
	case r.Host != "" && strings.EqualFold(originHost(origin), r.Host):
	case r.Header.Get("Sec-Fetch-Site") == "same-origin": // behind a proxy that rewrites Host
	default:
		return errOrigin
	}
	return nil
}

func (s *Server) checkToken(r *http.Request) error {
	if s.config.Token == "" {
		return nil
	}
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	// Comparing hashes hides the token's length too.
	given, wanted := sha256.Sum256([]byte(strings.TrimSpace(token))), sha256.Sum256([]byte(s.config.Token))
	if !strings.EqualFold(scheme, "Bearer") || subtle.ConstantTimeCompare(given[:], wanted[:]) != 1 {
		return errNoToken
	}
	return nil
}

// client names the guest's network, for rate limits.
func (s *Server) client(r *http.Request) string {
	address, _ := parseAddress(r.RemoteAddr)
	if values := r.Header.Values(s.config.ClientHeader); len(values) > 0 {
		// A proxy adds to the end of the list; the rest is the client's own claim.
		list := values[len(values)-1]
		if forwarded, ok := parseAddress(strings.TrimSpace(list[strings.LastIndexByte(list, ',')+1:])); ok {
			address = forwarded
		}
	}
	if address.Is6() {
		// One subscriber has a whole /64.
		return netip.PrefixFrom(address, 64).Masked().String()
	}
	return address.String()
}

func parseAddress(text string) (netip.Addr, bool) {
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap(), true
	}
	address, err := netip.ParseAddr(text)
	return address.Unmap(), err == nil
}

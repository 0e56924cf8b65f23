package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/okami-dialog/okami/internal/frontend/server"
)

const tokenVariable = "OKAMI_TOKEN"

type serveFlags struct {
	agent              agentFlags
	config             server.Config
	address, tokenFile string
	metricsAddress     string
	noToken            bool
}

func init() {
	f := serveFlags{config: server.Config{MaxRequests: server.DefaultMaxRequests}}
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the agent over HTTP, with a page that shows its reasoning",
		Long: "Serve the agent over HTTP. The page is at /, and /openapi.yaml describes the API.\n" +
			"An address beyond loopback needs an API token, from " + tokenVariable + " or --token-file, or else --no-token.",
		Example: "  okami serve\n  okami serve --addr :8080 --token-file token.txt --allow-origin https://example.com",
		Args:    cobra.NoArgs,
		RunE:    f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.address, "addr", "127.0.0.1:8080", "listen on `HOST:PORT`; port 0 picks a free one")
	flags.StringVar(&f.tokenFile, "token-file", "", "require the API token in `FILE` (default: $"+tokenVariable+")")
	flags.BoolVar(&f.noToken, "no-token", false, "allow an address beyond loopback without a token")
	flags.Var(&checked{"ORIGIN,...", "", f.allowOrigins}, "allow-origin", "other sites whose pages may call the API")
	flags.StringVar(&f.config.ClientHeader, "client-header", "", "take the guest's address from the header `NAME`, which your proxy sets")
	flags.DurationVar(&f.config.Expiry, "expire", server.DefaultExpiry, "erase a dialog that has been idle for this `TIME`")
	addCountFlag(cmd, &f.config.RetainDays, "retain-days", maxRetainDays, "erase guests' details this many days after their stay or handover (default: keep them)")
	flags.StringVar(&f.metricsAddress, "metrics-addr", "", "serve Prometheus metrics, with no token, at /metrics on `HOST:PORT`")
	addCountFlag(cmd, &f.config.MaxRequests, "max-requests", 1<<16, "how many requests may be in flight; more get status 503")
	flags.BoolVar(&f.config.AccessLog, "access-log", false, "log each request's route, status and duration")
	cmd.MarkFlagsMutuallyExclusive("token-file", "no-token")
	f.agent.register(cmd)
	root.AddCommand(cmd)
}

func (f *serveFlags) allowOrigins(list string) error {
	for text := range strings.SplitSeq(list, ",") {
		origin, err := server.ParseOrigin(strings.TrimSpace(text))
		if err != nil {
			return err
		}
		f.config.Origins = append(f.config.Origins, origin)
	}
	return nil
}

// token is never a flag's value, which every user of the machine could see.
func (f *serveFlags) token() (string, error) {
	token := strings.TrimSpace(os.Getenv(tokenVariable))
	if f.tokenFile != "" {
		data, err := os.ReadFile(f.tokenFile)
		if err != nil {
			return "", fmt.Errorf("--token-file: %w", err)
		}
		if token = strings.TrimSpace(strings.TrimPrefix(string(data), "\uFEFF")); token == "" {
			return "", fmt.Errorf("--token-file: %s is empty", f.tokenFile)
		}
	}
	if strings.ContainsFunc(token, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return "", errors.New("the API token must be one word of printable ASCII")
	}
	return token, nil
}

// settle checks the flags against each other before anything is opened, and returns the address to listen on.
func (f *serveFlags) settle() (*net.TCPAddr, error) {
	if f.config.Expiry <= 0 {
		return nil, usageError{errors.New("--expire must be a time above zero, such as 30m or 72h")}
	}
	address, err := net.ResolveTCPAddr("tcp", f.address)
	if err != nil {
		return nil, usageError{fmt.Errorf("--addr takes HOST:PORT: %w", err)}
	}
	if _, err := net.ResolveTCPAddr("tcp", f.metricsAddress); err != nil {
		return nil, usageError{fmt.Errorf("--metrics-addr takes HOST:PORT: %w", err)}
	}
	if f.config.Token, err = f.token(); err != nil {
		return nil, err
	}
	f.config.AnyHost = !address.IP.IsLoopback()
	switch {
	case f.noToken && f.config.Token != "":
		return nil, usageError{fmt.Errorf("--no-token was given, but %s is set", tokenVariable)}
	case f.config.AnyHost && f.config.Token == "" && !f.noToken:
		return nil, usageError{fmt.Errorf("%q is beyond loopback: set an API token with %s or --token-file, or pass --no-token to let anyone in", f.address, tokenVariable)}
	}
	return address, nil
}

func (f *serveFlags) run(cmd *cobra.Command, _ []string) (err error) {
	address, err := f.settle()
	if err != nil {
		return err
	}
	host, store, err := f.agent.open(cmd.Context())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, store.Close()) }()
	config := f.config
	config.Agent, config.Store, config.Options, config.Today = host, store, f.agent.engine.options, f.agent.today
	config.Log = slog.New(slog.NewTextHandler(cmd.ErrOrStderr(), nil))

	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A second signal then ends the process at once.
	context.AfterFunc(ctx, stop)
	return f.listen(ctx, server.New(config), address, cmd.ErrOrStderr())
}

func (f *serveFlags) listen(ctx context.Context, s *server.Server, address *net.TCPAddr, stderr io.Writer) error {
	listener, err := net.ListenTCP("tcp", address)
	if err != nil {
		return err
	}
	running, ctx := errgroup.WithContext(ctx)
	news := fmt.Sprintf("okami: listening on http://%s\n", listener.Addr())
	if f.metricsAddress != "" {
		metrics, err := net.Listen("tcp", f.metricsAddress)
		if err != nil {
			return errors.Join(fmt.Errorf("--metrics-addr: %w", err), listener.Close())
		}
		news += fmt.Sprintf("okami: metrics on http://%s/metrics\n", metrics.Addr())
		running.Go(func() error { return s.ServeMetrics(ctx, metrics) })
	}
	fmt.Fprint(stderr, news)
	running.Go(func() error { return s.Serve(ctx, listener) })
	return running.Wait()
}

package dev.raze.editor.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.process.ChildProcess;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** LSP4J's JSON-RPC over a process's streams. It notices a server that has stopped reading or answering. */
final class JsonRpcChannel {
    /** A server that asks this much without reading the answers is given up. */
    private static final int MOST_UNWRITTEN = 10_000;

    /** LSP4J's log is turned off, or it would write on the screen. This field keeps that setting from being collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    /** A request of jdtls's own. */
    private static final String CLASS_FILE = "java/classFileContents";

    final LanguageServer server;

    private final MessageJsonHandler json;
    private final RemoteEndpoint endpoint;
    private final StreamMessageConsumer writer;
    private final MessageReader reader;
    private final Outbox outbox;
    private final ServerLog log;
    private final AtomicInteger unwritten = new AtomicInteger();
    private volatile boolean isWriting;
    private volatile boolean owesReply;
    private final AtomicInteger ticksWriting = new AtomicInteger();
    private final AtomicInteger ticksSilent = new AtomicInteger();

    /** Messages are written by the outbox, in order, so that no sender waits for the server. */
    JsonRpcChannel(ChildProcess process, LanguageClient client, Outbox outbox, ServerLog log) {
        LIBRARY_LOG.setLevel(Level.OFF);
        this.outbox = outbox;
        this.log = log;
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        methods.put(CLASS_FILE, JsonRpcMethod.request(CLASS_FILE, String.class, TextDocumentIdentifier.class));
        json = new MessageJsonHandler(methods);
        endpoint = new RemoteEndpoint(this::enqueue, ServiceEndpoints.toEndpoint(client), JsonRpcChannel::errorFor);
        endpoint.setJsonHandler(json);
        json.setMethodProvider(endpoint);
        server = ServiceEndpoints.toServiceObject(endpoint, LanguageServer.class);
        writer = new StreamMessageConsumer(process.input(), json);
        reader = new MessageReader(process.output(), log);
    }

    Gson gson() {
        return json.getGson();
    }

    CompletableFuture<Object> classFile(String uri) {
        return endpoint.request(CLASS_FILE, new TextDocumentIdentifier(uri));
    }

    /**
     * Handles messages until the server's output ends.
     *
     * @throws Failure if the server cannot be spoken to
     */
    void listen() throws IOException {
        for (String content = reader.next(); content != null; content = reader.next()) {
            owesReply = false;
            ticksSilent.set(0);
            try {
                Message message = json.parseMessage(content);
                if (message instanceof NotificationMessage notice && "tsserver/request".equals(notice.getMethod())) {
                    declineRelay(gson().toJsonTree(notice.getParams()).getAsJsonArray());
                } else if (message != null) {
                    endpoint.consume(message);
                }
            } catch (MessageIssueException malformed) {
                log.line("[raze] cannot read a message: " + malformed.getMessage());
                endpoint.handle(malformed.getRpcMessage(), malformed.getIssues());
            } catch (RuntimeException | StackOverflowError malformed) {
                log.line("[raze] cannot read a message: " + malformed.getMessage());
            }
            if (unwritten.get() > MOST_UNWRITTEN) {
                throw new Failure("does not read its input");
            }
        }
    }

    /**
     * For how many calls of this the server has been silent after a request, or has not taken a message. Calls are
     * counted instead of time, so that a sleeping computer is not held against it.
     */
    int tickStalled() {
        return Math.max(owesReply ? ticksSilent.incrementAndGet() : 0, isWriting ? ticksWriting.incrementAndGet() : 0);
    }

    /** Vue's server asks the editor to pass questions on to TypeScript, and reports nothing until they are answered. */
    private void declineRelay(JsonArray params) {
        JsonArray question = params.get(0).isJsonArray() ? params.get(0).getAsJsonArray() : params;
        JsonArray answer = new JsonArray();
        answer.add(question.get(0));
        answer.add(JsonNull.INSTANCE);
        JsonArray wrapped = new JsonArray();
        wrapped.add(answer);
        endpoint.notify("tsserver/response", wrapped);
    }

    private void enqueue(Message message) {
        unwritten.incrementAndGet();
        outbox.continueWith(() -> write(message));
    }

    private void write(Message message) {
        if (message instanceof RequestMessage) {
            owesReply = true;
        }
        isWriting = true;
        try {
            writer.consume(message);
        } catch (JsonRpcException closed) {
            // The end of the process is reported by itself, and one that has only closed its input falls silent.
        } finally {
            isWriting = false;
            ticksWriting.set(0);
            unwritten.decrementAndGet();
        }
    }

    /** LSP4J's own answer is a stack trace, and calls a method that the client lacks an internal error. */
    private static ResponseError errorFor(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof ResponseErrorException refused) {
            return refused.getResponseError();
        }
        return cause instanceof UnsupportedOperationException
                ? new ResponseError(ResponseErrorCode.MethodNotFound, "not supported", null)
                : new ResponseError(ResponseErrorCode.InvalidParams, cause.toString(), null);
    }
}

// Generated from QueryParser.g4 by ANTLR 4.13.1

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class QueryParser extends antlr.Parser {
    public static readonly STRING = 1;
    public static readonly UNCLOSED = 2;
    public static readonly NUMBER = 3;
    public static readonly LITERAL = 4;
    public static readonly AND_WORD = 5;
    public static readonly OR_WORD = 6;
    public static readonly NAME = 7;
    public static readonly FUNCTION = 8;
    public static readonly ROOT = 9;
    public static readonly CURRENT = 10;
    public static readonly AND = 11;
    public static readonly OR = 12;
    public static readonly EQUALITY = 13;
    public static readonly ORDER = 14;
    public static readonly PLUS = 15;
    public static readonly MINUS = 16;
    public static readonly STAR = 17;
    public static readonly DIVISION = 18;
    public static readonly NOT = 19;
    public static readonly QUESTION = 20;
    public static readonly COLON = 21;
    public static readonly PIPE = 22;
    public static readonly DOTS = 23;
    public static readonly DOT = 24;
    public static readonly COMMA = 25;
    public static readonly LBRACKET = 26;
    public static readonly RBRACKET = 27;
    public static readonly LPAREN = 28;
    public static readonly RPAREN = 29;
    public static readonly SPACE = 30;
    public static readonly STRAY = 31;
    public static readonly SLASH = 32;
    public static readonly REFERENCE = 33;
    public static readonly RULE_query = 0;
    public static readonly RULE_pipeline = 1;
    public static readonly RULE_expression = 2;
    public static readonly RULE_chain = 3;
    public static readonly RULE_primary = 4;
    public static readonly RULE_call = 5;
    public static readonly RULE_segment = 6;
    public static readonly RULE_dotted = 7;
    public static readonly RULE_brackets = 8;
    public static readonly RULE_selector = 9;
    public static readonly RULE_slice = 10;

    public static readonly literalNames = [
        null, null, null, null, null, "'and'", "'or'", null, null, "'$'", 
        "'@'", "'&&'", "'||'", null, null, "'+'", "'-'", "'*'", null, "'!'", 
        "'?'", "':'", "'|'", "'..'", "'.'", "','", "'['", "']'", "'('", 
        "')'", null, null, "'/'"
    ];

    public static readonly symbolicNames = [
        null, "STRING", "UNCLOSED", "NUMBER", "LITERAL", "AND_WORD", "OR_WORD", 
        "NAME", "FUNCTION", "ROOT", "CURRENT", "AND", "OR", "EQUALITY", 
        "ORDER", "PLUS", "MINUS", "STAR", "DIVISION", "NOT", "QUESTION", 
        "COLON", "PIPE", "DOTS", "DOT", "COMMA", "LBRACKET", "RBRACKET", 
        "LPAREN", "RPAREN", "SPACE", "STRAY", "SLASH", "REFERENCE"
    ];
    public static readonly ruleNames = [
        "query", "pipeline", "expression", "chain", "primary", "call", "segment", 
        "dotted", "brackets", "selector", "slice",
    ];

    public get grammarFileName(): string { return "QueryParser.g4"; }
    public get literalNames(): (string | null)[] { return QueryParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return QueryParser.symbolicNames; }
    public get ruleNames(): string[] { return QueryParser.ruleNames; }
    public get serializedATN(): number[] { return QueryParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, QueryParser._ATN, QueryParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public query(): QueryContext {
        let localContext = new QueryContext(this.context, this.state);
        this.enterRule(localContext, 0, QueryParser.RULE_query);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 22;
            this.pipeline();
            this.state = 23;
            this.match(QueryParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pipeline(): PipelineContext {
        let localContext = new PipelineContext(this.context, this.state);
        this.enterRule(localContext, 2, QueryParser.RULE_pipeline);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 25;
            this.expression(0);
            this.state = 30;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 22) {
                {
                {
                this.state = 26;
                this.match(QueryParser.PIPE);
                this.state = 27;
                this.expression(0);
                }
                }
                this.state = 32;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public expression(): ExpressionContext;
    public expression(_p: number): ExpressionContext;
    public expression(_p?: number): ExpressionContext {
        if (_p === undefined) {
            _p = 0;
        }

        let parentContext = this.context;
        let parentState = this.state;
        let localContext = new ExpressionContext(this.context, parentState);
        let previousContext = localContext;
        let _startState = 4;
        this.enterRecursionRule(localContext, 4, QueryParser.RULE_expression, _p);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 37;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case QueryParser.STRING:
            case QueryParser.NUMBER:
            case QueryParser.LITERAL:
            case QueryParser.AND_WORD:
            case QueryParser.OR_WORD:
            case QueryParser.NAME:
            case QueryParser.FUNCTION:
            case QueryParser.ROOT:
            case QueryParser.CURRENT:
            case QueryParser.DOTS:
            case QueryParser.DOT:
            case QueryParser.LPAREN:
                {
                this.state = 34;
                this.chain();
                }
                break;
            case QueryParser.MINUS:
            case QueryParser.NOT:
                {
                this.state = 35;
                localContext._prefix = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!(_la === 16 || _la === 19)) {
                    localContext._prefix = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 36;
                this.expression(8);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.context!.stop = this.tokenStream.LT(-1);
            this.state = 65;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 3, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    if (this.parseListeners != null) {
                        this.triggerExitRuleEvent();
                    }
                    previousContext = localContext;
                    {
                    this.state = 63;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 2, this.context) ) {
                    case 1:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 39;
                        if (!(this.precpred(this.context, 7))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 7)");
                        }
                        this.state = 40;
                        localContext._infix = this.tokenStream.LT(1);
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 17 || _la === 18)) {
                            localContext._infix = this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 41;
                        this.expression(8);
                        }
                        break;
                    case 2:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 42;
                        if (!(this.precpred(this.context, 6))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 6)");
                        }
                        this.state = 43;
                        localContext._infix = this.tokenStream.LT(1);
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 15 || _la === 16)) {
                            localContext._infix = this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 44;
                        this.expression(7);
                        }
                        break;
                    case 3:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 45;
                        if (!(this.precpred(this.context, 5))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 5)");
                        }
                        this.state = 46;
                        localContext._infix = this.match(QueryParser.ORDER);
                        this.state = 47;
                        this.expression(6);
                        }
                        break;
                    case 4:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 48;
                        if (!(this.precpred(this.context, 4))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 4)");
                        }
                        this.state = 49;
                        localContext._infix = this.match(QueryParser.EQUALITY);
                        this.state = 50;
                        this.expression(5);
                        }
                        break;
                    case 5:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 51;
                        if (!(this.precpred(this.context, 3))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 3)");
                        }
                        this.state = 52;
                        localContext._infix = this.tokenStream.LT(1);
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 5 || _la === 11)) {
                            localContext._infix = this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 53;
                        this.expression(4);
                        }
                        break;
                    case 6:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 54;
                        if (!(this.precpred(this.context, 2))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 2)");
                        }
                        this.state = 55;
                        localContext._infix = this.tokenStream.LT(1);
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 6 || _la === 12)) {
                            localContext._infix = this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 56;
                        this.expression(3);
                        }
                        break;
                    case 7:
                        {
                        localContext = new ExpressionContext(parentContext, parentState);
                        this.pushNewRecursionContext(localContext, _startState, QueryParser.RULE_expression);
                        this.state = 57;
                        if (!(this.precpred(this.context, 1))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 1)");
                        }
                        this.state = 58;
                        this.match(QueryParser.QUESTION);
                        this.state = 59;
                        this.expression(0);
                        this.state = 60;
                        this.match(QueryParser.COLON);
                        this.state = 61;
                        this.expression(1);
                        }
                        break;
                    }
                    }
                }
                this.state = 67;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 3, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.unrollRecursionContexts(parentContext);
        }
        return localContext;
    }
    public chain(): ChainContext {
        let localContext = new ChainContext(this.context, this.state);
        this.enterRule(localContext, 6, QueryParser.RULE_chain);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 70;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case QueryParser.STRING:
            case QueryParser.NUMBER:
            case QueryParser.LITERAL:
            case QueryParser.AND_WORD:
            case QueryParser.OR_WORD:
            case QueryParser.NAME:
            case QueryParser.FUNCTION:
            case QueryParser.ROOT:
            case QueryParser.CURRENT:
            case QueryParser.LPAREN:
                {
                this.state = 68;
                this.primary();
                }
                break;
            case QueryParser.DOTS:
            case QueryParser.DOT:
                {
                this.state = 69;
                this.dotted();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 75;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 5, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 72;
                    this.segment();
                    }
                    }
                }
                this.state = 77;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 5, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public primary(): PrimaryContext {
        let localContext = new PrimaryContext(this.context, this.state);
        this.enterRule(localContext, 8, QueryParser.RULE_primary);
        try {
            this.state = 91;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 6, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 78;
                this.call();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 79;
                this.match(QueryParser.LPAREN);
                this.state = 80;
                this.pipeline();
                this.state = 81;
                this.match(QueryParser.RPAREN);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 83;
                this.match(QueryParser.ROOT);
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 84;
                this.match(QueryParser.CURRENT);
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 85;
                this.match(QueryParser.STRING);
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 86;
                this.match(QueryParser.NUMBER);
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 87;
                this.match(QueryParser.LITERAL);
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 88;
                this.match(QueryParser.NAME);
                }
                break;
            case 9:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 89;
                this.match(QueryParser.AND_WORD);
                }
                break;
            case 10:
                this.enterOuterAlt(localContext, 10);
                {
                this.state = 90;
                this.match(QueryParser.OR_WORD);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public call(): CallContext {
        let localContext = new CallContext(this.context, this.state);
        this.enterRule(localContext, 10, QueryParser.RULE_call);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 93;
            _la = this.tokenStream.LA(1);
            if(!(_la === 7 || _la === 8)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 94;
            this.match(QueryParser.LPAREN);
            this.state = 103;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 294193146) !== 0)) {
                {
                this.state = 95;
                this.pipeline();
                this.state = 100;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 25) {
                    {
                    {
                    this.state = 96;
                    this.match(QueryParser.COMMA);
                    this.state = 97;
                    this.pipeline();
                    }
                    }
                    this.state = 102;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 105;
            this.match(QueryParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public segment(): SegmentContext {
        let localContext = new SegmentContext(this.context, this.state);
        this.enterRule(localContext, 12, QueryParser.RULE_segment);
        try {
            this.state = 109;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case QueryParser.DOTS:
            case QueryParser.DOT:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 107;
                this.dotted();
                }
                break;
            case QueryParser.LBRACKET:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 108;
                this.brackets();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public dotted(): DottedContext {
        let localContext = new DottedContext(this.context, this.state);
        this.enterRule(localContext, 14, QueryParser.RULE_dotted);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 111;
            _la = this.tokenStream.LA(1);
            if(!(_la === 23 || _la === 24)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 114;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 10, this.context) ) {
            case 1:
                {
                this.state = 112;
                localContext._member = this.tokenStream.LT(1);
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 131314) !== 0))) {
                    localContext._member = this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case 2:
                {
                this.state = 113;
                this.brackets();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public brackets(): BracketsContext {
        let localContext = new BracketsContext(this.context, this.state);
        this.enterRule(localContext, 16, QueryParser.RULE_brackets);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 116;
            this.match(QueryParser.LBRACKET);
            this.state = 125;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 297469946) !== 0)) {
                {
                this.state = 117;
                this.selector();
                this.state = 122;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 25) {
                    {
                    {
                    this.state = 118;
                    this.match(QueryParser.COMMA);
                    this.state = 119;
                    this.selector();
                    }
                    }
                    this.state = 124;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 127;
            this.match(QueryParser.RBRACKET);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public selector(): SelectorContext {
        let localContext = new SelectorContext(this.context, this.state);
        this.enterRule(localContext, 18, QueryParser.RULE_selector);
        let _la: number;
        try {
            this.state = 137;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case QueryParser.STAR:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 129;
                this.match(QueryParser.STAR);
                }
                break;
            case QueryParser.QUESTION:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 130;
                this.match(QueryParser.QUESTION);
                this.state = 131;
                localContext._test = this.expression(0);
                }
                break;
            case QueryParser.STRING:
            case QueryParser.NUMBER:
            case QueryParser.LITERAL:
            case QueryParser.AND_WORD:
            case QueryParser.OR_WORD:
            case QueryParser.NAME:
            case QueryParser.FUNCTION:
            case QueryParser.ROOT:
            case QueryParser.CURRENT:
            case QueryParser.MINUS:
            case QueryParser.NOT:
            case QueryParser.DOTS:
            case QueryParser.DOT:
            case QueryParser.LPAREN:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 132;
                localContext._first = this.expression(0);
                this.state = 134;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 21) {
                    {
                    this.state = 133;
                    this.slice();
                    }
                }

                }
                break;
            case QueryParser.COLON:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 136;
                this.slice();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public slice(): SliceContext {
        let localContext = new SliceContext(this.context, this.state);
        this.enterRule(localContext, 20, QueryParser.RULE_slice);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 139;
            this.match(QueryParser.COLON);
            this.state = 141;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 294193146) !== 0)) {
                {
                this.state = 140;
                localContext._past = this.expression(0);
                }
            }

            this.state = 147;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 21) {
                {
                this.state = 143;
                this.match(QueryParser.COLON);
                this.state = 145;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 294193146) !== 0)) {
                    {
                    this.state = 144;
                    localContext._stride = this.expression(0);
                    }
                }

                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public override sempred(localContext: antlr.ParserRuleContext | null, ruleIndex: number, predIndex: number): boolean {
        switch (ruleIndex) {
        case 2:
            return this.expression_sempred(localContext as ExpressionContext, predIndex);
        }
        return true;
    }
    private expression_sempred(localContext: ExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 0:
            return this.precpred(this.context, 7);
        case 1:
            return this.precpred(this.context, 6);
        case 2:
            return this.precpred(this.context, 5);
        case 3:
            return this.precpred(this.context, 4);
        case 4:
            return this.precpred(this.context, 3);
        case 5:
            return this.precpred(this.context, 2);
        case 6:
            return this.precpred(this.context, 1);
        }
        return true;
    }

    public static readonly _serializedATN: number[] = [
        4,1,33,150,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,1,1,1,1,1,1,5,1,
        29,8,1,10,1,12,1,32,9,1,1,2,1,2,1,2,1,2,3,2,38,8,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,5,2,64,8,2,10,2,12,2,67,9,2,1,3,1,3,3,3,71,8,3,
        1,3,5,3,74,8,3,10,3,12,3,77,9,3,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,
        1,4,1,4,1,4,1,4,1,4,3,4,92,8,4,1,5,1,5,1,5,1,5,1,5,5,5,99,8,5,10,
        5,12,5,102,9,5,3,5,104,8,5,1,5,1,5,1,6,1,6,3,6,110,8,6,1,7,1,7,1,
        7,3,7,115,8,7,1,8,1,8,1,8,1,8,5,8,121,8,8,10,8,12,8,124,9,8,3,8,
        126,8,8,1,8,1,8,1,9,1,9,1,9,1,9,1,9,3,9,135,8,9,1,9,3,9,138,8,9,
        1,10,1,10,3,10,142,8,10,1,10,1,10,3,10,146,8,10,3,10,148,8,10,1,
        10,0,1,4,11,0,2,4,6,8,10,12,14,16,18,20,0,8,2,0,16,16,19,19,1,0,
        17,18,1,0,15,16,2,0,5,5,11,11,2,0,6,6,12,12,1,0,7,8,1,0,23,24,3,
        0,1,1,4,7,17,17,172,0,22,1,0,0,0,2,25,1,0,0,0,4,37,1,0,0,0,6,70,
        1,0,0,0,8,91,1,0,0,0,10,93,1,0,0,0,12,109,1,0,0,0,14,111,1,0,0,0,
        16,116,1,0,0,0,18,137,1,0,0,0,20,139,1,0,0,0,22,23,3,2,1,0,23,24,
        5,0,0,1,24,1,1,0,0,0,25,30,3,4,2,0,26,27,5,22,0,0,27,29,3,4,2,0,
        28,26,1,0,0,0,29,32,1,0,0,0,30,28,1,0,0,0,30,31,1,0,0,0,31,3,1,0,
        0,0,32,30,1,0,0,0,33,34,6,2,-1,0,34,38,3,6,3,0,35,36,7,0,0,0,36,
        38,3,4,2,8,37,33,1,0,0,0,37,35,1,0,0,0,38,65,1,0,0,0,39,40,10,7,
        0,0,40,41,7,1,0,0,41,64,3,4,2,8,42,43,10,6,0,0,43,44,7,2,0,0,44,
        64,3,4,2,7,45,46,10,5,0,0,46,47,5,14,0,0,47,64,3,4,2,6,48,49,10,
        4,0,0,49,50,5,13,0,0,50,64,3,4,2,5,51,52,10,3,0,0,52,53,7,3,0,0,
        53,64,3,4,2,4,54,55,10,2,0,0,55,56,7,4,0,0,56,64,3,4,2,3,57,58,10,
        1,0,0,58,59,5,20,0,0,59,60,3,4,2,0,60,61,5,21,0,0,61,62,3,4,2,1,
        62,64,1,0,0,0,63,39,1,0,0,0,63,42,1,0,0,0,63,45,1,0,0,0,63,48,1,
        0,0,0,63,51,1,0,0,0,63,54,1,0,0,0,63,57,1,0,0,0,64,67,1,0,0,0,65,
        63,1,0,0,0,65,66,1,0,0,0,66,5,1,0,0,0,67,65,1,0,0,0,68,71,3,8,4,
        0,69,71,3,14,7,0,70,68,1,0,0,0,70,69,1,0,0,0,71,75,1,0,0,0,72,74,
        3,12,6,0,73,72,1,0,0,0,74,77,1,0,0,0,75,73,1,0,0,0,75,76,1,0,0,0,
        76,7,1,0,0,0,77,75,1,0,0,0,78,92,3,10,5,0,79,80,5,28,0,0,80,81,3,
        2,1,0,81,82,5,29,0,0,82,92,1,0,0,0,83,92,5,9,0,0,84,92,5,10,0,0,
        85,92,5,1,0,0,86,92,5,3,0,0,87,92,5,4,0,0,88,92,5,7,0,0,89,92,5,
        5,0,0,90,92,5,6,0,0,91,78,1,0,0,0,91,79,1,0,0,0,91,83,1,0,0,0,91,
        84,1,0,0,0,91,85,1,0,0,0,91,86,1,0,0,0,91,87,1,0,0,0,91,88,1,0,0,
        0,91,89,1,0,0,0,91,90,1,0,0,0,92,9,1,0,0,0,93,94,7,5,0,0,94,103,
        5,28,0,0,95,100,3,2,1,0,96,97,5,25,0,0,97,99,3,2,1,0,98,96,1,0,0,
        0,99,102,1,0,0,0,100,98,1,0,0,0,100,101,1,0,0,0,101,104,1,0,0,0,
        102,100,1,0,0,0,103,95,1,0,0,0,103,104,1,0,0,0,104,105,1,0,0,0,105,
        106,5,29,0,0,106,11,1,0,0,0,107,110,3,14,7,0,108,110,3,16,8,0,109,
        107,1,0,0,0,109,108,1,0,0,0,110,13,1,0,0,0,111,114,7,6,0,0,112,115,
        7,7,0,0,113,115,3,16,8,0,114,112,1,0,0,0,114,113,1,0,0,0,114,115,
        1,0,0,0,115,15,1,0,0,0,116,125,5,26,0,0,117,122,3,18,9,0,118,119,
        5,25,0,0,119,121,3,18,9,0,120,118,1,0,0,0,121,124,1,0,0,0,122,120,
        1,0,0,0,122,123,1,0,0,0,123,126,1,0,0,0,124,122,1,0,0,0,125,117,
        1,0,0,0,125,126,1,0,0,0,126,127,1,0,0,0,127,128,5,27,0,0,128,17,
        1,0,0,0,129,138,5,17,0,0,130,131,5,20,0,0,131,138,3,4,2,0,132,134,
        3,4,2,0,133,135,3,20,10,0,134,133,1,0,0,0,134,135,1,0,0,0,135,138,
        1,0,0,0,136,138,3,20,10,0,137,129,1,0,0,0,137,130,1,0,0,0,137,132,
        1,0,0,0,137,136,1,0,0,0,138,19,1,0,0,0,139,141,5,21,0,0,140,142,
        3,4,2,0,141,140,1,0,0,0,141,142,1,0,0,0,142,147,1,0,0,0,143,145,
        5,21,0,0,144,146,3,4,2,0,145,144,1,0,0,0,145,146,1,0,0,0,146,148,
        1,0,0,0,147,143,1,0,0,0,147,148,1,0,0,0,148,21,1,0,0,0,18,30,37,
        63,65,70,75,91,100,103,109,114,122,125,134,137,141,145,147
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!QueryParser.__ATN) {
            QueryParser.__ATN = new antlr.ATNDeserializer().deserialize(QueryParser._serializedATN);
        }

        return QueryParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(QueryParser.literalNames, QueryParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return QueryParser.vocabulary;
    }

    private static readonly decisionsToDFA = QueryParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class QueryContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pipeline(): PipelineContext {
        return this.getRuleContext(0, PipelineContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(QueryParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_query;
    }
}


export class PipelineContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public PIPE(): antlr.TerminalNode[];
    public PIPE(i: number): antlr.TerminalNode | null;
    public PIPE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(QueryParser.PIPE);
    	} else {
    		return this.getToken(QueryParser.PIPE, i);
    	}
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_pipeline;
    }
}


export class ExpressionContext extends antlr.ParserRuleContext {
    public _prefix?: Token | null;
    public _infix?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public chain(): ChainContext | null {
        return this.getRuleContext(0, ChainContext);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public NOT(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.NOT, 0);
    }
    public MINUS(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.MINUS, 0);
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.STAR, 0);
    }
    public DIVISION(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.DIVISION, 0);
    }
    public PLUS(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.PLUS, 0);
    }
    public ORDER(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.ORDER, 0);
    }
    public EQUALITY(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.EQUALITY, 0);
    }
    public AND(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.AND, 0);
    }
    public AND_WORD(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.AND_WORD, 0);
    }
    public OR(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.OR, 0);
    }
    public OR_WORD(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.OR_WORD, 0);
    }
    public QUESTION(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.QUESTION, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.COLON, 0);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_expression;
    }
}


export class ChainContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public primary(): PrimaryContext | null {
        return this.getRuleContext(0, PrimaryContext);
    }
    public dotted(): DottedContext | null {
        return this.getRuleContext(0, DottedContext);
    }
    public segment(): SegmentContext[];
    public segment(i: number): SegmentContext | null;
    public segment(i?: number): SegmentContext[] | SegmentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SegmentContext);
        }

        return this.getRuleContext(i, SegmentContext);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_chain;
    }
}


export class PrimaryContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public call(): CallContext | null {
        return this.getRuleContext(0, CallContext);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.LPAREN, 0);
    }
    public pipeline(): PipelineContext | null {
        return this.getRuleContext(0, PipelineContext);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.RPAREN, 0);
    }
    public ROOT(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.ROOT, 0);
    }
    public CURRENT(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.CURRENT, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.STRING, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.NUMBER, 0);
    }
    public LITERAL(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.LITERAL, 0);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.NAME, 0);
    }
    public AND_WORD(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.AND_WORD, 0);
    }
    public OR_WORD(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.OR_WORD, 0);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_primary;
    }
}


export class CallContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(QueryParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(QueryParser.RPAREN, 0)!;
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.NAME, 0);
    }
    public FUNCTION(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.FUNCTION, 0);
    }
    public pipeline(): PipelineContext[];
    public pipeline(i: number): PipelineContext | null;
    public pipeline(i?: number): PipelineContext[] | PipelineContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PipelineContext);
        }

        return this.getRuleContext(i, PipelineContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(QueryParser.COMMA);
    	} else {
    		return this.getToken(QueryParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_call;
    }
}


export class SegmentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public dotted(): DottedContext | null {
        return this.getRuleContext(0, DottedContext);
    }
    public brackets(): BracketsContext | null {
        return this.getRuleContext(0, BracketsContext);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_segment;
    }
}


export class DottedContext extends antlr.ParserRuleContext {
    public _member?: Token | null;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.DOT, 0);
    }
    public DOTS(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.DOTS, 0);
    }
    public brackets(): BracketsContext | null {
        return this.getRuleContext(0, BracketsContext);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.NAME, 0);
    }
    public LITERAL(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.LITERAL, 0);
    }
    public AND_WORD(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.AND_WORD, 0);
    }
    public OR_WORD(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.OR_WORD, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.STRING, 0);
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.STAR, 0);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_dotted;
    }
}


export class BracketsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LBRACKET(): antlr.TerminalNode {
        return this.getToken(QueryParser.LBRACKET, 0)!;
    }
    public RBRACKET(): antlr.TerminalNode {
        return this.getToken(QueryParser.RBRACKET, 0)!;
    }
    public selector(): SelectorContext[];
    public selector(i: number): SelectorContext | null;
    public selector(i?: number): SelectorContext[] | SelectorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SelectorContext);
        }

        return this.getRuleContext(i, SelectorContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(QueryParser.COMMA);
    	} else {
    		return this.getToken(QueryParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_brackets;
    }
}


export class SelectorContext extends antlr.ParserRuleContext {
    public _test?: ExpressionContext;
    public _first?: ExpressionContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.STAR, 0);
    }
    public QUESTION(): antlr.TerminalNode | null {
        return this.getToken(QueryParser.QUESTION, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public slice(): SliceContext | null {
        return this.getRuleContext(0, SliceContext);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_selector;
    }
}


export class SliceContext extends antlr.ParserRuleContext {
    public _past?: ExpressionContext;
    public _stride?: ExpressionContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COLON(): antlr.TerminalNode[];
    public COLON(i: number): antlr.TerminalNode | null;
    public COLON(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(QueryParser.COLON);
    	} else {
    		return this.getToken(QueryParser.COLON, i);
    	}
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return QueryParser.RULE_slice;
    }
}

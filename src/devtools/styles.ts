/** The panel's look. It starts by undoing the page's own rules, and follows the system's theme. */
export const STYLES = `
[data-rapid-form-devtools],[data-rapid-form-devtools] *{all:revert;box-sizing:border-box}
[data-rapid-form-devtools]{--back:#fff;--band:#f1f3f6;--line:#d0d5dd;--text:#1a1f29;--dim:#545d6e;--bad:#b42318;--good:#067043;
position:fixed;right:8px;bottom:8px;z-index:2147483647;display:flex;gap:8px;align-items:end;max-width:calc(100vw - 16px);
pointer-events:none;direction:ltr;text-align:left;color-scheme:light;color:var(--text);font:12px/1.45 system-ui,sans-serif}
@media (prefers-color-scheme:dark){[data-rapid-form-devtools]{--back:#14171d;--band:#222730;--line:#3b4250;--text:#e9ecf1;--dim:#a5aebd;--bad:#ff9b91;--good:#62d69b;color-scheme:dark}}
[data-rapid-form-devtools]>section{min-width:0;overflow:hidden;border:1px solid var(--line);border-radius:8px;background:var(--back);box-shadow:0 4px 16px #0003;pointer-events:auto}
[data-rapid-form-devtools] [data-sections]{width:420px;max-width:100%;max-height:min(70vh,560px);overflow:auto;overflow-wrap:anywhere}
[data-rapid-form-devtools] :is(button,input){min-height:24px;padding:2px 8px;border:1px solid var(--line);border-radius:4px;background:var(--back);color:inherit;font:inherit}
[data-rapid-form-devtools] :focus-visible{outline:2px solid var(--text);outline-offset:-2px}
[data-rapid-form-devtools] [aria-disabled=true]{opacity:.5}
[data-rapid-form-devtools] [data-fold]>button{display:block;width:100%;padding:5px 10px;border:0;border-radius:0;background:var(--band);font-weight:600;text-align:left;cursor:pointer}
[data-rapid-form-devtools] [data-fold]>button::before{content:"";display:inline-block;margin-right:6px;border:4px solid transparent;border-right:0;border-left:6px solid}
[data-rapid-form-devtools] [data-fold]>[aria-expanded=true]::before{rotate:90deg}
[data-rapid-form-devtools]>section>[data-fold]>button{padding:7px 10px;background:var(--back);font-size:13px}
[data-rapid-form-devtools] :is(p,ul,pre){margin:6px 10px}
[data-rapid-form-devtools] ul{padding-left:16px}
[data-rapid-form-devtools] input{width:calc(100% - 20px);margin:8px 10px 2px}
[data-rapid-form-devtools] ::placeholder{color:var(--dim);opacity:1}
[data-rapid-form-devtools] [data-pages]{display:flex;gap:6px;align-items:center}
[data-rapid-form-devtools] [data-pages] span{flex:1}
[data-rapid-form-devtools] table{width:100%;border-collapse:collapse;table-layout:fixed;color:inherit;font:inherit}
[data-rapid-form-devtools] :is(th,td){padding:4px 0 4px 10px;text-align:left;vertical-align:top}
[data-rapid-form-devtools] :is(thead th,td:last-child){color:var(--dim)}
[data-rapid-form-devtools] tbody tr{border-top:1px solid var(--line)}
[data-rapid-form-devtools] :is(pre,tbody th,th+td){font:12px/1.45 ui-monospace,monospace;white-space:pre-wrap}
[data-rapid-form-devtools] b{font-weight:400}
[data-rapid-form-devtools] [data-verdict=invalid]{color:var(--bad)}
[data-rapid-form-devtools] [data-verdict=valid]{color:var(--good)}
`;

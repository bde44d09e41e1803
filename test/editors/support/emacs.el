;;; Works on main.zig as a user would, after the documented set-up, and prints what was seen as JSON.  -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)
(require 'json)

(define-derived-mode zig-mode prog-mode "Zig")
(define-derived-mode zig-ts-mode prog-mode "Zig")
(add-to-list 'auto-mode-alist (cons "\\.zig\\'" (intern (getenv "ZIG_MODE"))))

(defun wait-until (what condition)
  "Run the timers that an idle editor would, until CONDITION holds.  WHAT names it."
  (let ((deadline (+ (float-time) 30)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "Timed out waiting for %s" what))
      (eglot--signal-textDocument/didChange)
      (flymake-start)
      (accept-process-output nil 0.2))))

(defun go-past (text)
  (goto-char (point-min))
  (search-forward text))

(defun problems ()
  (mapcar (lambda (it)
            `((line . ,(line-number-at-pos (flymake-diagnostic-beg it)))
              (message . ,(flymake-diagnostic-text it))
              (isError . ,(eq (flymake-diagnostic-type it) 'eglot-error))))
          (flymake-diagnostics)))

(defun problem-on (line)
  (seq-find (lambda (it) (= (alist-get 'line it) line)) (problems)))

(defun completions (text)
  (go-past text)
  (vconcat (mapcar #'substring-no-properties
                   (all-completions "" (nth 2 (eglot-completion-at-point))))))

(find-file "main.zig")
(let ((eglot-sync-connect t)) (apply #'eglot (eglot--guess-contact)))

(let ((has-zls (getenv "HAS_ZLS")) seen)
  (wait-until "diagnostics" (lambda () (and (problem-on 6) (problem-on 11))))
  (push `(diagnostics . ,(vconcat (problems))) seen)

  (let ((last-nonmenu-event ?\r) ; As if by a key: after a click, eglot opens a menu.
        (completing-read-function (lambda (_prompt choices &rest _) (caar choices))))
    (go-past "/// Checks")
    (call-interactively #'eglot-code-actions))
  (wait-until "the error to go" (lambda () (not (problem-on 11))))

  (push `(inComment . ,(completions "`shapes.")) seen)
  (go-past ", ans")
  (set-window-buffer nil (current-buffer))
  (eglot-hover-eldoc-function (lambda (text &rest _) (push `(hover . ,text) seen)))
  (wait-until "a hover" (lambda () (assq 'hover seen)))

  (when has-zls
    (wait-until "ZLS's hint" (lambda () (problem-on 7)))
    (push `(style . ,(alist-get 'message (problem-on 7))) seen)
    (push `(inCode . ,(completions ", shapes.")) seen)
    (eglot-format-buffer)
    (let ((other (find-file-noselect "shapes.zig")))
      (go-past "`shapes.ar")
      (eglot-rename "size")
      (push `(otherText . ,(with-current-buffer other (buffer-string))) seen)))

  (push `(text . ,(buffer-string)) seen)

  (dolist (key '(afterLine afterItem))
    (erase-buffer)
    (insert (if (eq key 'afterLine) "/// One." "/// - One.") "\nconst a = 1;\n")
    (go-past "One.")
    (execute-kbd-macro (kbd "RET Two."))
    (push (cons key (buffer-string)) seen))

  (push `(messages . ,(with-current-buffer "*Messages*" (buffer-string))) seen)
  (princ (json-encode seen)))
